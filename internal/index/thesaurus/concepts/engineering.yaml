# Engineering and technology.
# Model-written, and not reviewed by a librarian. The format is in README.md.
engineering:
  ddc: "620"
  en: engineering; engineers
  de: Ingenieurwissenschaft; Ingenieurwesen; Ingenieure
  fr: ingénierie; sciences de l'ingénieur; ingénieurs
  es: ingeniería; ingenieros
  pt: engenharia
  it: ingegneria
  nl: ingenieurswetenschappen
  pl: inżynieria; inżynierski
  ru: инженерия; инженерный; инженерное дело
  uk: інженерія; інженерний
  tr: mühendislik
  id: rekayasa; keteknikan; ilmu teknik; teknik
  el: επιστήμες μηχανικού; μηχανική; τεχνικές επιστήμες
  fa: مهندسی
  ar: هندسة; هندسي
  zh: 工程学; 工程
  ja: 工学
  ca: enginyeria
  ro: inginerie
  cs: inženýrství
  hr: inženjerstvo
  sv: ingenjörsvetenskap
  fi: insinööritieteet
  hu: mérnöki
  lt: inžinerija
  keywords-en: technical sciences; polytechnic; engineered
  keywords-la: polytechnicus; technicus
technology:
  ddc: "600"
  broader: [engineering]
  en: technology; technological; applied sciences
  de: Technik; Technologie
  fr: technologie; sciences appliquées
  es: tecnología; tecnológico
  pt: tecnologia; tecnológico
  it: tecnologia; tecnologico
  nl: technologie; techniek
  pl: technologia; nauki techniczne
  ru: технология; технические науки
  uk: технологія; технічні науки
  tr: teknoloji
  id: teknologi
  el: τεχνολογία
  fa: فناوری; تکنولوژی
  ar: تكنولوجيا
  zh: 科技; 技术; 技術
  ja: 技術; テクノロジー
  keywords-en: engineering; technical; innovation
  keywords-es: ingeniería
  keywords-pt: engenharia
inventions:
  ddc: "608"
  broader: [technology]
  en: inventions; patents
  de: Erfindung; Patentschrift
  fr: brevet d'invention
  es: invenciones; patentes
  pt: invenções; patentes
  it: invenzioni; brevetti
  nl: uitvinding; octrooi
  pl: wynalazek
  ru: изобретение; патент
  uk: винахід; патент
  tr: icat
  id: paten
  el: εφεύρεση
  fa: اختراع
  ar: اختراع
  zh: 发明; 专利
  ja: 発明; 特許
civil-engineering:
  ddc: "624"
  broader: [engineering]
  en: civil engineering
  de: Bauingenieurwesen
  fr: génie civil
  es: ingeniería civil
  pt: engenharia civil
  it: ingegneria civile
  nl: civiele techniek
  pl: inżynieria lądowa
  ru: гражданское строительство
  uk: цивільне будівництво
  tr: inşaat mühendisliği
  id: teknik sipil
  el: πολιτικός μηχανικός
  fa: مهندسی عمران
  ar: هندسة مدنية
  zh: 土木工程
  ja: 土木
  keywords-en: construction; concrete; bridges; infrastructure; pavement
structural-engineering:
  ddc: "624.1"
  broader: [civil-engineering]
  en: structural engineering
  de: Baustatik; Tragwerk
  fr: calcul des structures
  es: ingeniería estructural
  pt: engenharia estrutural
  it: ingegneria strutturale
  nl: constructieleer
  pl: konstrukcje budowlane
  ru: строительные конструкции
  uk: будівельні конструкції
  tr: yapı mühendisliği
  id: teknik struktur
  el: δομοστατική
  fa: مهندسی سازه
  ar: هندسة إنشائية
  zh: 结构工程
  ja: 構造工学
geotechnical-engineering:
  ddc: "624.15"
  broader: [civil-engineering]
  en: geotechnical engineering; geotechnics; soil mechanics
  de: Geotechnik
  fr: géotechnique
  es: geotecnia
  pt: geotecnia
  it: geotecnica
  nl: geotechniek
  pl: geotechnika
  ru: геотехника
  uk: геотехніка
  tr: geoteknik
  id: geoteknik
  el: γεωτεχνική
  fa: ژئوتکنیک
  ar: جيوتقنية
  zh: 岩土工程
  ja: 地盤工学
hydraulic-engineering:
  ddc: "627"
  broader: [civil-engineering]
  related: [hydrology]
  en: hydraulic engineering; hydraulics
  de: Wasserbau
  fr: hydraulique
  es: hidráulica
  pt: hidráulica
  it: idraulica
  nl: waterbouwkunde
  pl: hydrotechnika
  ru: гидротехника
  uk: гідротехніка
  tr: hidrolik
  id: hidrolika
  el: υδραυλική
  fa: هیدرولیک
  ar: هيدروليكا
  zh: 水利工程
  ja: 水工学
environmental-engineering:
  ddc: "628"
  broader: [engineering]
  related: [environmental-sciences]
  en: environmental engineering; sanitary engineering
  de: Umwelttechnik
  fr: génie de l'environnement
  es: ingeniería ambiental
  pt: engenharia ambiental
  it: ingegneria ambientale
  nl: milieutechniek
  pl: inżynieria środowiska
  ru: инженерная экология
  uk: інженерна екологія
  tr: çevre mühendisliği
  id: teknik lingkungan
  el: περιβαλλοντική μηχανική
  fa: مهندسی محیط زیست
  ar: هندسة بيئية
  zh: 环境工程
  ja: 環境工学
wastewater:
  ddc: "628.3"
  broader: [environmental-engineering]
  en: wastewater; water treatment; sewage
  de: Abwasser
  fr: eaux usées
  es: aguas residuales
  pt: águas residuais; esgoto
  it: acque reflue
  nl: afvalwater
  pl: ścieki
  ru: сточные воды
  uk: стічні води
  tr: atıksu
  id: air limbah
  el: λύματα
  fa: فاضلاب
  ar: صرف صحي
  zh: 废水; 污水处理
  ja: 下水道; 廃水
building-construction:
  ddc: "690"
  broader: [engineering]
  related: [architecture, civil-engineering]
  en: building construction; construction industry
  de: Bauwesen; Bautechnik
  fr: bâtiment
  es: edificación
  pt: construção civil
  it: edilizia
  nl: bouwkunde
  pl: budownictwo
  ru: строительство
  uk: будівництво
  tr: inşaat
  id: konstruksi bangunan
  el: οικοδομική
  fa: ساختمان‌سازی
  ar: تشييد
  zh: 建筑施工
  ja: 建設
building-materials:
  ddc: "691"
  broader: [building-construction, materials-science]
  en: building materials; cement; reinforced concrete
  de: Baustoff; Beton
  fr: matériaux de construction; béton
  es: materiales de construcción; hormigón
  pt: materiais de construção
  it: materiali da costruzione; calcestruzzo
  nl: bouwmaterialen
  pl: materiały budowlane
  ru: строительные материалы; бетон
  uk: будівельні матеріали
  tr: yapı malzemeleri
  id: bahan bangunan
  el: δομικά υλικά
  fa: مصالح ساختمانی
  ar: مواد البناء
  zh: 建筑材料; 混凝土
  ja: 建築材料; コンクリート
mechanical-engineering:
  ddc: "621"
  broader: [engineering]
  en: mechanical engineering
  de: Maschinenbau
  fr: génie mécanique
  es: ingeniería mecánica
  pt: engenharia mecânica
  it: ingegneria meccanica
  nl: werktuigbouwkunde
  pl: inżynieria mechaniczna; budowa maszyn
  ru: машиностроение
  uk: машинобудування
  tr: makine mühendisliği
  id: teknik mesin
  el: μηχανολογία
  fa: مهندسی مکانیک
  ar: هندسة ميكانيكية
  zh: 机械工程; 機械工程
  ja: 機械工学
  keywords-en: mechanical; machinery; machines; machining; applied mechanics; thermal engineering; vibration; turbines
electrical-engineering:
  ddc: "621.3"
  broader: [engineering]
  en: electrical engineering; electricity
  de: Elektrotechnik
  fr: génie électrique; électrotechnique
  es: ingeniería eléctrica
  pt: engenharia elétrica
  it: elettrotecnica
  nl: elektrotechniek
  pl: elektrotechnika
  ru: электротехника
  uk: електротехніка
  tr: elektrik mühendisliği
  id: teknik elektro
  el: ηλεκτρολογία
  fa: مهندسی برق
  ar: هندسة كهربائية
  zh: 电气工程; 電機工程
  ja: 電気工学
  keywords-en: electrical; electric; electrotechnical; power systems; circuits; antennas
electronics:
  ddc: "621.381"
  broader: [electrical-engineering]
  en: electronics; microelectronics; semiconductors
  de: Elektronik; Halbleiter
  fr: microélectronique; génie électronique
  es: ingeniería electrónica; microelectrónica
  pt: engenharia eletrônica; microeletrônica
  it: ingegneria elettronica; microelettronica
  nl: elektronica
  pl: elektronika
  ru: электроника
  uk: електроніка
  tr: elektronik mühendisliği
  id: elektronika
  el: μικροηλεκτρονική
  fa: مهندسی الکترونیک
  ar: إلكترونيات
  zh: 电子学; 半导体
  ja: 電子工学; 半導体
  keywords-en: VLSI; sensors; embedded systems; circuits
telecommunications:
  ddc: "621.382"
  broader: [electrical-engineering]
  en: telecommunications; wireless communication
  de: Telekommunikation; Nachrichtentechnik
  fr: télécommunications
  es: telecomunicaciones
  pt: telecomunicações
  it: telecomunicazioni
  nl: telecommunicatie
  pl: telekomunikacja
  ru: телекоммуникации
  uk: телекомунікації
  tr: telekomünikasyon
  id: telekomunikasi
  el: τηλεπικοινωνίες
  fa: مخابرات
  ar: اتصالات سلكية ولاسلكية
  zh: 电信; 通信工程
  ja: 電気通信
  keywords-en: wireless; antennas; microwave; mobile communications
signal-processing:
  ddc: "621.3822"
  broader: [electrical-engineering]
  en: signal processing
  de: Signalverarbeitung
  fr: traitement du signal
  es: procesamiento de señales
  pt: processamento de sinais
  it: elaborazione dei segnali
  nl: signaalverwerking
  pl: przetwarzanie sygnałów
  ru: обработка сигналов
  uk: обробка сигналів
  tr: sinyal işleme
  id: pengolahan sinyal
  el: επεξεργασία σήματος
  fa: پردازش سیگنال
  ar: معالجة الإشارات
  zh: 信号处理
  ja: 信号処理
automation:
  ddc: "629.8"
  broader: [engineering]
  en: automation; control engineering
  de: Automatisierung; Regelungstechnik
  fr: automatisation
  es: automatización
  pt: automação
  it: automazione
  nl: regeltechniek
  pl: automatyka
  ru: автоматизация
  uk: автоматизація
  tr: otomasyon
  id: otomasi
  el: αυτοματισμός
  fa: اتوماسیون
  ar: أتمتة
  zh: 自动化
  ja: 制御工学
robotics:
  ddc: "629.892"
  broader: [engineering]
  related: [automation]
  en: robotics; robots; mechatronics
  de: Robotik; Roboter
  fr: robotique
  es: robótica
  pt: robótica
  it: robotica
  nl: robotica
  pl: robotyka
  ru: робототехника
  uk: робототехніка
  tr: robotik
  id: robotika
  el: ρομποτική
  fa: رباتیک
  ar: روبوتات
  zh: 机器人; 機器人
  ja: ロボット
energy:
  ddc: "621.042"
  broader: [engineering]
  en: energy; power engineering
  de: Energie; Energietechnik
  fr: énergie
  es: energía
  pt: energia
  it: energia
  nl: energie
  pl: energetyka
  ru: энергетика; энергия
  uk: енергетика
  tr: enerji
  id: energi
  el: ενέργεια
  fa: انرژی
  ar: طاقة
  zh: 能源
  ja: エネルギー
renewable-energy:
  ddc: "333.794"
  broader: [energy]
  en: renewable energy; renewables
  de: erneuerbare Energien
  fr: énergies renouvelables
  es: energías renovables
  pt: energias renováveis
  it: energie rinnovabili
  nl: hernieuwbare energie
  pl: energia odnawialna
  ru: возобновляемая энергия
  uk: відновлювана енергетика
  tr: yenilenebilir enerji
  id: energi terbarukan
  el: ανανεώσιμες πηγές ενέργειας
  fa: انرژی تجدیدپذیر
  ar: طاقة متجددة
  zh: 可再生能源
  ja: 再生可能エネルギー
solar-energy:
  ddc: "621.47"
  broader: [renewable-energy]
  en: solar energy; photovoltaics
  de: Solarenergie; Photovoltaik
  fr: énergie solaire
  es: energía solar
  pt: energia solar
  it: energia solare
  nl: zonne-energie
  pl: energia słoneczna
  ru: солнечная энергия
  uk: сонячна енергія
  tr: güneş enerjisi
  id: energi surya
  el: ηλιακή ενέργεια
  fa: انرژی خورشیدی
  ar: طاقة شمسية
  zh: 太阳能
  ja: 太陽光発電
wind-energy:
  ddc: "621.45"
  broader: [renewable-energy]
  en: wind energy; wind power
  de: Windenergie
  fr: énergie éolienne
  es: energía eólica
  pt: energia eólica
  it: energia eolica
  nl: windenergie
  pl: energia wiatrowa
  ru: ветроэнергетика
  uk: вітроенергетика
  tr: rüzgar enerjisi
  id: energi angin
  el: αιολική ενέργεια
  fa: انرژی بادی
  ar: طاقة الرياح
  zh: 风能
  ja: 風力発電
nuclear-energy:
  ddc: "621.48"
  broader: [energy]
  related: [nuclear-physics]
  en: nuclear energy; nuclear engineering; nuclear power
  de: Kernenergie; Kerntechnik
  fr: énergie nucléaire
  es: energía nuclear
  pt: energia nuclear
  it: energia nucleare
  nl: kernenergie
  pl: energetyka jądrowa
  ru: атомная энергетика
  uk: атомна енергетика
  tr: nükleer enerji
  id: energi nuklir
  el: πυρηνική ενέργεια
  fa: انرژی هسته‌ای
  ar: طاقة نووية
  zh: 核能
  ja: 原子力
mining-engineering:
  ddc: "622"
  broader: [engineering]
  related: [geology]
  en: mining engineering; mining industry; coal mining
  de: Bergbau
  fr: exploitation minière
  es: minería
  pt: engenharia de minas; indústria mineral
  it: ingegneria mineraria
  nl: mijnbouw
  pl: górnictwo
  ru: горное дело
  uk: гірництво
  tr: madencilik
  id: pertambangan
  el: μεταλλευτική
  fa: مهندسی معدن
  ar: تعدين
  zh: 采矿; 礦業
  ja: 鉱業; 鉱山
  keywords-en: mining
petroleum:
  ddc: "665.5"
  broader: [engineering]
  related: [energy]
  en: petroleum; oil and gas
  de: Erdöl; Erdgas
  fr: pétrole
  es: petróleo
  pt: petróleo
  it: petrolio
  nl: aardolie
  pl: ropa naftowa
  ru: нефть; нефтегазовый
  uk: нафта; нафтогазовий
  tr: petrol mühendisliği
  id: perminyakan; minyak bumi
  el: πετρέλαιο
  fa: نفت
  ar: نفط; بترول
  zh: 石油
  ja: 石油
materials-science:
  ddc: "620.11"
  broader: [engineering]
  en: materials science; materials engineering
  de: Materialwissenschaft; Werkstoff
  fr: science des matériaux
  es: ciencia de materiales
  pt: ciência dos materiais
  it: scienza dei materiali
  nl: materiaalkunde
  pl: inżynieria materiałowa
  ru: материаловедение
  uk: матеріалознавство
  tr: malzeme bilimi
  id: ilmu material
  el: επιστήμη υλικών
  fa: علم مواد
  ar: علم المواد
  zh: 材料科学
  ja: 材料科学; 材料工学
  keywords-en: materials; biomaterials; ceramics; coatings
  keywords-es: materiales
  keywords-pt: materiais
nanotechnology:
  ddc: "620.5"
  broader: [engineering]
  related: [materials-science]
  en: nanotechnology; nanomaterials; nanoparticles
  de: Nanotechnologie
  fr: nanotechnologie
  es: nanotecnología
  pt: nanotecnologia
  it: nanotecnologia
  nl: nanotechnologie
  pl: nanotechnologia
  ru: нанотехнологии
  uk: нанотехнології
  tr: nanoteknoloji
  id: nanoteknologi
  el: νανοτεχνολογία
  fa: نانوفناوری
  ar: تقنية النانو
  zh: 纳米技术; 奈米
  ja: ナノテクノロジー
  keywords-en: nano; nanoscience; nanoscale; nanostructures; nanomedicine
metallurgy:
  ddc: "669"
  broader: [materials-science]
  en: metallurgy; metallurgical; alloys
  de: Metallurgie; Hüttenwesen
  fr: métallurgie
  es: metalurgia
  pt: metalurgia
  it: metallurgia
  nl: metallurgie
  pl: metalurgia; hutnictwo
  ru: металлургия
  uk: металургія
  tr: metalurji
  id: metalurgi
  el: μεταλλουργία
  fa: متالورژی
  ar: علم الفلزات
  zh: 冶金
  ja: 冶金; 金属工学
chemical-engineering:
  ddc: "660"
  broader: [engineering]
  related: [chemistry]
  en: chemical engineering; process engineering; chemical technology
  de: Verfahrenstechnik; Chemieingenieurwesen
  fr: génie chimique; génie des procédés
  es: ingeniería química
  pt: engenharia química
  it: ingegneria chimica
  nl: chemische technologie
  pl: inżynieria chemiczna
  ru: химическая технология
  uk: хімічна технологія
  tr: kimya mühendisliği
  id: teknik kimia
  el: χημική μηχανική
  fa: مهندسی شیمی
  ar: هندسة كيميائية
  zh: 化学工程; 化工
  ja: 化学工学
biotechnology:
  ddc: "660.6"
  broader: [engineering, biology]
  en: biotechnology; genetic engineering
  de: Biotechnologie; Gentechnik
  fr: biotechnologie
  es: biotecnología
  pt: biotecnologia
  it: biotecnologia
  nl: biotechnologie
  pl: biotechnologia
  ru: биотехнология
  uk: біотехнологія
  tr: biyoteknoloji
  id: bioteknologi
  el: βιοτεχνολογία
  fa: زیست‌فناوری; بیوتکنولوژی
  ar: تقنية حيوية
  zh: 生物技术
  ja: バイオテクノロジー
  keywords-en: biotechnological; biotech; bioprocess; fermentation; bioresources
biomedical-engineering:
  ddc: "610.28"
  broader: [engineering, medicine]
  en: biomedical engineering; bioengineering
  de: Medizintechnik
  fr: génie biomédical
  es: ingeniería biomédica
  pt: engenharia biomédica
  it: ingegneria biomedica
  nl: biomedische technologie
  pl: inżynieria biomedyczna
  ru: биомедицинская инженерия
  uk: біомедична інженерія
  tr: biyomedikal mühendisliği
  id: teknik biomedis
  el: βιοϊατρική τεχνολογία
  fa: مهندسی پزشکی
  ar: هندسة طبية
  zh: 生物医学工程
  ja: 医用工学
manufacturing:
  ddc: "670"
  broader: [engineering]
  en: manufacturing
  de: Fertigungstechnik; Fertigung
  fr: fabrication industrielle
  es: manufactura
  pt: manufatura
  it: manifattura
  nl: maakindustrie
  pl: przemysł wytwórczy
  ru: промышленное производство
  uk: промислове виробництво
  tr: imalat
  id: manufaktur
  el: βιομηχανική παραγωγή
  fa: ساخت و تولید
  ar: تصنيع
  zh: 制造业; 製造
  ja: 製造業
industrial-engineering:
  ddc: "658.5"
  broader: [engineering]
  related: [manufacturing]
  en: industrial engineering; production engineering
  de: Wirtschaftsingenieurwesen
  fr: génie industriel
  es: ingeniería industrial
  pt: engenharia de produção
  it: ingegneria industriale
  nl: technische bedrijfskunde
  pl: inżynieria produkcji
  ru: организация производства
  uk: організація виробництва
  tr: endüstri mühendisliği
  id: teknik industri
  el: βιομηχανική μηχανική
  fa: مهندسی صنایع
  ar: هندسة صناعية
  zh: 工业工程
  ja: 経営工学
textile-industry:
  ddc: "677"
  broader: [manufacturing]
  en: textile industry; textile engineering
  de: Textilindustrie; Textiltechnik
  fr: industrie textile
  es: industria textil
  pt: indústria têxtil
  it: industria tessile
  nl: textielindustrie
  pl: włókiennictwo
  ru: текстильная промышленность
  uk: текстильна промисловість
  tr: tekstil mühendisliği
  id: industri tekstil
  el: κλωστοϋφαντουργία
  fa: صنعت نساجی
  ar: صناعة النسيج
  zh: 纺织工业
  ja: 繊維工業
wood-technology:
  ddc: "674"
  broader: [manufacturing]
  related: [forestry]
  en: wood technology; timber; wood science
  de: Holztechnik; Holzwirtschaft
  fr: industrie du bois
  es: tecnología de la madera
  pt: tecnologia da madeira
  it: tecnologia del legno
  nl: houtindustrie
  pl: drzewnictwo
  ru: деревообработка
  uk: деревообробка
  tr: ahşap teknolojisi
  id: teknologi kayu
  el: τεχνολογία ξύλου
  fa: صنایع چوب
  ar: صناعة الأخشاب
  zh: 木材
  ja: 木材
consumer-products:
  ddc: "680"
  broader: [manufacturing]
  en: consumer products; consumer goods; light industry
  de: Konsumgüter
  fr: biens de consommation
  es: bienes de consumo
  pt: bens de consumo
  it: beni di consumo
  nl: consumptiegoederen
  pl: przemysł lekki
  ru: легкая промышленность
  uk: легка промисловість
  tr: tüketim malları
  id: barang konsumsi
  el: καταναλωτικά αγαθά
  fa: کالاهای مصرفی
  ar: سلع استهلاكية
  zh: 轻工业
  ja: 軽工業
transport:
  ddc: "388"
  broader: [engineering]
  en: transport; transportation
  de: Verkehr; Verkehrswesen
  fr: transport
  es: transporte
  pt: transporte
  it: trasporti
  nl: vervoer; verkeer
  pl: transport
  ru: транспорт
  uk: транспорт
  tr: ulaşım; ulaştırma
  id: transportasi
  el: συγκοινωνίες; μεταφορές
  fa: حمل و نقل
  ar: مواصلات
  zh: 交通运输; 運輸
  ja: 交通; 運輸
  keywords-en: traffic; vehicles; roads; shipping
railways:
  ddc: "385"
  broader: [transport]
  en: railways; railroads; railway
  de: Eisenbahn
  fr: chemin de fer; ferroviaire
  es: ferrocarril
  pt: ferrovia
  it: ferrovia
  nl: spoorwegen
  pl: kolejnictwo; kolej
  ru: железная дорога; железнодорожный
  uk: залізниця
  tr: demiryolu
  id: kereta api
  el: σιδηρόδρομος
  fa: راه‌آهن
  ar: سكك حديدية
  zh: 铁路; 鐵路
  ja: 鉄道
automotive-engineering:
  ddc: "629.2"
  broader: [mechanical-engineering, transport]
  en: automotive engineering; automobiles; motor vehicles
  de: Fahrzeugtechnik; Kraftfahrzeug
  fr: automobile
  es: automoción; automóvil
  pt: automóvel; automotivo
  it: autoveicolo
  nl: autotechniek
  pl: motoryzacja
  ru: автомобиль
  uk: автомобіль
  tr: otomotiv
  id: otomotif
  el: αυτοκίνητο
  fa: خودرو
  ar: سيارات
  zh: 汽车; 汽車
  ja: 自動車
aviation:
  ddc: "629.13"
  broader: [engineering, transport]
  en: aviation; aeronautics; aircraft
  de: Luftfahrt
  fr: aviation; aéronautique
  es: aviación; aeronáutica
  pt: aviação; aeronáutica
  it: aviazione; aeronautica
  nl: luchtvaart
  pl: lotnictwo
  ru: авиация
  uk: авіація
  tr: havacılık
  id: penerbangan
  el: αεροναυπηγική
  fa: هوانوردی
  ar: طيران
  zh: 航空
  ja: 航空
astronautics:
  ddc: "629.4"
  broader: [engineering]
  related: [aviation]
  en: astronautics; spaceflight; aerospace
  de: Raumfahrt
  fr: astronautique; aérospatial
  es: astronáutica; aeroespacial
  pt: astronáutica; aeroespacial
  it: astronautica; aerospaziale
  nl: ruimtevaart
  pl: astronautyka
  ru: космонавтика
  uk: космонавтика
  tr: uzay mühendisliği
  id: antariksa
  el: αστροναυτική
  fa: هوافضا
  ar: ملاحة فضائية
  zh: 航天
  ja: 宇宙工学
marine-engineering:
  ddc: "623.8"
  broader: [engineering, transport]
  en: marine engineering; shipbuilding; naval architecture
  de: Schiffbau
  fr: construction navale
  es: ingeniería naval
  pt: engenharia naval
  it: ingegneria navale
  nl: scheepsbouw
  pl: okrętownictwo
  ru: судостроение
  uk: суднобудування
  tr: gemi inşaatı
  id: perkapalan
  el: ναυπηγική
  fa: کشتی‌سازی
  ar: بناء السفن
  zh: 船舶工程; 造船
  ja: 造船
home-economics:
  ddc: "640"
  broader: [technology]
  en: home economics; housekeeping; family and consumer sciences
  de: Hauswirtschaft
  fr: économie domestique
  es: economía doméstica
  pt: economia doméstica
  it: economia domestica
  nl: huishoudkunde
  pl: gospodarstwo domowe
  ru: домоводство
  uk: домоведення
  tr: ev ekonomisi
  id: kesejahteraan keluarga
  el: οικιακή οικονομία
  fa: اقتصاد خانه
  ar: اقتصاد منزلي
  zh: 家政
  ja: 家政学
cooking:
  ddc: "641.5"
  broader: [home-economics]
  en: cooking; cookery; gastronomy; cookbooks
  de: Kochkunst; Kochbuch
  fr: gastronomie; art culinaire
  es: gastronomía
  pt: culinária; gastronomia
  it: gastronomia
  nl: kookkunst
  pl: kulinaria
  ru: кулинария
  uk: кулінарія
  tr: gastronomi
  id: kuliner; tata boga
  el: μαγειρική
  fa: آشپزی
  ar: طبخ
  zh: 烹饪
  ja: 料理; 調理
