# History, archaeology and geography.
# Model-written, and not reviewed by a librarian. The format is in README.md.
history:
  ddc: "900"
  en: history; historical; historian; historic
  de: Geschichte; Geschichtswissenschaft; historisch; Historiker
  fr: histoire; historique; historien
  es: historia; histórico; historiador
  pt: história; histórico; historiador
  it: storia; storico; scienze storiche
  nl: geschiedenis; historisch; geschiedkundig
  pl: historia; historyczny; dzieje
  ru: история; исторический; историк
  uk: історія; історичний; історик
  tr: tarih; tarihsel; tarihî
  id: sejarah; historis; kesejarahan
  el: ιστορία; ιστορικός
  fa: تاریخ; تاریخی
  ar: تاريخ; تاريخي
  zh: 历史; 歷史; 史学; 史學
  ja: 歴史; 歴史学; 史学
  ca: història; històric
  ro: istorie; istoric
  cs: dějiny; historie; historický
  hr: povijest; povijesni; istorija
  sv: historia; historisk
  fi: historia
  hu: történelem; történeti
  lt: istorija
  keywords-en: centuries; historia
  keywords-la: historicus; historiae
historiography:
  ddc: "907.2"
  broader: [history]
  en: historiography; historiographical
  de: Historiographie; Geschichtsschreibung
  fr: historiographie
  es: historiografía
  pt: historiografia
  it: storiografia
  nl: historiografie; geschiedschrijving
  pl: historiografia
  ru: историография; источниковедение
  uk: історіографія; джерелознавство
  tr: tarih yazımı
  id: historiografi
  el: ιστοριογραφία
  fa: تاریخ‌نگاری
  ar: كتابة التاريخ
  zh: 史学史; 史學史
  ja: 史学史
world-history:
  ddc: "909"
  broader: [history]
  en: world history; global history
  de: Weltgeschichte; Globalgeschichte
  fr: histoire mondiale; histoire universelle
  es: historia universal
  pt: história mundial
  it: storia universale
  nl: wereldgeschiedenis
  pl: historia powszechna
  ru: всемирная история; всеобщая история
  uk: всесвітня історія
  tr: dünya tarihi
  id: sejarah dunia
  el: παγκόσμια ιστορία
  fa: تاریخ جهان
  ar: تاريخ العالم
  zh: 世界史
  ja: 世界史
archaeology:
  ddc: "930.1"
  broader: [history]
  related: [anthropology]
  en: archaeology; archeology; archaeological; archeological; antiquities
  de: Archäologie; archäologisch; Ausgrabung
  fr: archéologie; archéologique; fouilles
  es: arqueología; arqueológico
  pt: arqueologia; arqueológico
  it: archeologia; archeologico
  nl: archeologie; archeologisch; opgraving
  pl: archeologia; archeologiczny; wykopaliska
  ru: археология; археологический; раскопки
  uk: археологія; археологічний; розкопки
  tr: arkeoloji; arkeolojik
  id: arkeologi; purbakala
  el: αρχαιολογία; αρχαιολογικός; ανασκαφή
  fa: باستان‌شناسی; باستانشناسی
  ar: علم الآثار; أثري
  zh: 考古学; 考古學; 考古
  ja: 考古学; 遺跡; 発掘調査
  ca: arqueologia
  ro: arheologie; arheologic
  cs: archeologie
  hr: arheologija; arheološki
  sv: arkeologi
  fi: arkeologia
  hu: régészet
  lt: archeologija
  keywords-en: excavations; archaeologists; artefacts; archaeometry
  keywords-la: archaeologicus
prehistory:
  broader: [archaeology]
  en: prehistory; prehistoric; Paleolithic; Neolithic; Bronze Age; Iron Age
  de: Urgeschichte; Vorgeschichte; Steinzeit; Bronzezeit
  fr: préhistoire; préhistorique; néolithique
  es: prehistoria; prehistórico; neolítico
  pt: pré-história; pré-histórico
  it: preistoria; preistorico
  nl: prehistorie; steentijd
  pl: prehistoria; pradzieje
  ru: первобытная история; палеолит; неолит
  uk: первісна історія; палеоліт; неоліт
  tr: tarih öncesi; prehistorya
  id: prasejarah
  el: προϊστορία; προϊστορικός
  fa: پیش از تاریخ
  ar: ما قبل التاريخ
  zh: 史前
  ja: 先史; 縄文
ancient-history:
  ddc: "930"
  broader: [history]
  related: [archaeology]
  en: ancient history; antiquity; ancient world; ancient Greece; Roman Empire
  de: Alte Geschichte; Antike; Altertum
  fr: histoire ancienne; Antiquité
  es: historia antigua; mundo antiguo
  pt: história antiga; Antiguidade
  it: storia antica; antichità
  nl: oude geschiedenis; oudheid
  pl: historia starożytna; starożytność
  ru: древняя история; античность; древний мир
  uk: стародавня історія; античність
  tr: eskiçağ tarihi; antik çağ
  id: sejarah kuno
  el: αρχαία ιστορία; αρχαιότητα
  fa: تاریخ باستان
  ar: تاريخ قديم
  zh: 古代史
  ja: 古代史
egyptology:
  ddc: "932"
  broader: [ancient-history, archaeology]
  en: Egyptology; ancient Egypt
  de: Ägyptologie
  fr: égyptologie; Égypte ancienne
  es: egiptología; antiguo Egipto
  pt: egiptologia
  it: egittologia
  nl: egyptologie
  pl: egiptologia
  ru: египтология; Древний Египет
  uk: єгиптологія
  tr: Mısırbilim; Antik Mısır
  id: Mesir kuno
  el: αιγυπτιολογία
  fa: مصر باستان
  ar: علم المصريات; مصر القديمة
  zh: 埃及学; 古埃及
  ja: エジプト学; 古代エジプト
medieval-history:
  ddc: "909.07"
  broader: [history]
  en: medieval history; Middle Ages; medieval; mediaeval
  de: Mittelalter; Mediävistik; mittelalterlich
  fr: histoire médiévale; Moyen Âge; médiéval
  es: historia medieval; Edad Media; medieval
  pt: história medieval; Idade Média; medieval
  it: storia medievale; Medioevo; medievale
  nl: middeleeuwen; middeleeuws
  pl: średniowiecze; mediewistyka; średniowieczny
  ru: Средневековье; средние века; медиевистика; средневековый
  uk: Середньовіччя; медієвістика; середньовічний
  tr: ortaçağ; orta çağ
  id: abad pertengahan
  el: Μεσαίωνας; μεσαιωνικός
  fa: قرون وسطی
  ar: العصور الوسطى
  zh: 中世纪; 中世紀
  ja: 中世史; 中世
byzantine-studies:
  ddc: "949.502"
  broader: [medieval-history]
  en: Byzantine studies; Byzantium; Byzantine
  de: Byzantinistik; Byzanz
  fr: études byzantines; Byzance
  es: Bizancio; bizantino
  pt: Bizâncio; bizantino
  it: bizantinistica; Bisanzio
  nl: Byzantium; Byzantijns
  pl: Bizancjum
  ru: византиноведение; Византия
  uk: візантиністика; Візантія
  tr: Bizans
  id: Bizantium
  el: Βυζάντιο; βυζαντινός
  fa: بیزانس
  ar: بيزنطة
  zh: 拜占庭
  ja: ビザンツ
ottoman-history:
  ddc: "956.015"
  broader: [history]
  en: Ottoman history; Ottoman Empire; Ottoman
  de: Osmanisches Reich; Osmanistik
  fr: Empire ottoman
  es: Imperio otomano
  pt: Império Otomano
  it: Impero ottomano
  nl: Ottomaanse Rijk
  pl: Imperium Osmańskie
  ru: Османская империя
  uk: Османська імперія
  tr: Osmanlı
  id: Utsmaniyah
  el: Οθωμανική Αυτοκρατορία; Τουρκοκρατία
  fa: عثمانی
  ar: الدولة العثمانية
  zh: 奥斯曼帝国; 鄂圖曼帝國
  ja: オスマン帝国
early-modern-history:
  ddc: "909.5"
  broader: [history]
  en: early modern history; early modern; Renaissance
  de: Frühe Neuzeit; Renaissance
  fr: histoire moderne; Renaissance; Ancien Régime
  es: historia moderna; Edad Moderna; Renacimiento
  pt: história moderna; Renascimento
  it: storia moderna; Rinascimento
  nl: vroegmoderne tijd; renaissance
  pl: historia nowożytna; renesans
  ru: раннее Новое время; Ренессанс
  uk: ранній новий час; Ренесанс
  tr: yeniçağ; Rönesans
  id: zaman modern awal; Renaisans
  el: πρώιμοι νεότεροι χρόνοι; Αναγέννηση
  fa: رنسانس
  ar: عصر النهضة
  zh: 近世史; 文艺复兴; 文藝復興
  ja: 近世史; ルネサンス
contemporary-history:
  ddc: "909.8"
  broader: [history]
  en: contemporary history; modern history
  de: Zeitgeschichte; Neueste Geschichte
  fr: histoire contemporaine
  es: historia contemporánea
  pt: história contemporânea
  it: storia contemporanea
  nl: nieuwste geschiedenis
  pl: historia najnowsza
  ru: новейшая история
  uk: новітня історія
  tr: yakınçağ tarihi
  id: sejarah kontemporer
  el: σύγχρονη ιστορία; νεότερη ιστορία
  fa: تاریخ معاصر
  ar: تاريخ معاصر; تاريخ حديث
  zh: 现代史; 現代史; 近代史
  ja: 現代史; 近代史
social-history:
  ddc: "306.09"
  broader: [history]
  en: social history; cultural history
  de: Sozialgeschichte; Kulturgeschichte
  fr: histoire sociale; histoire culturelle
  es: historia social; historia cultural
  pt: história social; história cultural
  it: storia sociale; storia culturale
  nl: sociale geschiedenis; cultuurgeschiedenis
  pl: historia społeczna; historia kultury
  ru: социальная история; история культуры
  uk: соціальна історія; історія культури
  tr: sosyal tarih; kültür tarihi
  id: sejarah sosial
  el: κοινωνική ιστορία
  fa: تاریخ اجتماعی
  ar: تاريخ اجتماعي
  zh: 社会史; 社會史; 文化史
  ja: 社会史; 文化史
military-history:
  ddc: "355.009"
  broader: [history, military-science]
  en: military history; war
  de: Militärgeschichte; Krieg
  fr: histoire militaire; guerre
  es: historia militar; guerra
  pt: história militar; guerra
  it: storia militare; guerra
  nl: militaire geschiedenis; oorlog
  pl: historia wojskowości; wojna
  ru: военная история; война
  uk: воєнна історія; війна
  tr: askerî tarih; savaş
  id: sejarah militer; perang
  el: στρατιωτική ιστορία; πόλεμος
  fa: تاریخ نظامی; جنگ
  ar: تاريخ عسكري; حرب
  zh: 军事史; 軍事史; 战争; 戰爭
  ja: 軍事史; 戦争
  keywords-en: veterans
civil-war:
  broader: [military-history]
  en: civil war
  de: Bürgerkrieg
  fr: guerre civile
  es: guerra civil
  pt: guerra civil
  it: guerra civile
  nl: burgeroorlog
  pl: wojna domowa
  ru: гражданская война
  uk: громадянська війна
  tr: iç savaş
  id: perang saudara
  el: εμφύλιος πόλεμος
  fa: جنگ داخلی
  ar: حرب أهلية
  zh: 内战; 內戰
  ja: 内戦
american-civil-war:
  ddc: "973.7"
  broader: [civil-war, north-american-history]
  en: American Civil War; Confederate States of America; Confederacy
  de: Sezessionskrieg
  fr: guerre de Sécession
  es: guerra de Secesión
  pt: Guerra de Secessão
  it: guerra di secessione
  nl: Amerikaanse Burgeroorlog
  pl: wojna secesyjna
  ru: Гражданская война в США
  uk: Громадянська війна у США
  tr: Amerikan İç Savaşı
  id: Perang Saudara Amerika
  el: Αμερικανικός Εμφύλιος
  fa: جنگ داخلی آمریکا
  ar: الحرب الأهلية الأمريكية
  zh: 南北战争; 南北戰爭
  ja: 南北戦争
world-war-i:
  ddc: "940.3"
  broader: [military-history]
  en: World War I; First World War; WWI; World War One; Great War; World War 1914-1918
  de: Erster Weltkrieg
  fr: Première Guerre mondiale; Grande Guerre
  es: Primera Guerra Mundial
  pt: Primeira Guerra Mundial
  it: prima guerra mondiale; Grande Guerra
  nl: Eerste Wereldoorlog
  pl: pierwsza wojna światowa
  ru: Первая мировая война
  uk: Перша світова війна
  tr: Birinci Dünya Savaşı
  id: Perang Dunia Pertama
  el: Πρώτος Παγκόσμιος Πόλεμος
  fa: جنگ جهانی اول
  ar: الحرب العالمية الأولى
  zh: 第一次世界大战; 第一次世界大戰
  ja: 第一次世界大戦
world-war-ii:
  ddc: "940.53"
  broader: [military-history]
  related: [holocaust]
  en: World War II; Second World War; WWII; World War Two; World War 1939-1945
  de: Zweiter Weltkrieg
  fr: Seconde Guerre mondiale; Deuxième Guerre mondiale
  es: Segunda Guerra Mundial
  pt: Segunda Guerra Mundial
  it: seconda guerra mondiale
  nl: Tweede Wereldoorlog
  pl: II wojna światowa; druga wojna światowa
  ru: Вторая мировая война; Великая Отечественная война
  uk: Друга світова війна
  tr: İkinci Dünya Savaşı
  id: Perang Dunia II; Perang Dunia Kedua
  el: Δεύτερος Παγκόσμιος Πόλεμος
  fa: جنگ جهانی دوم
  ar: الحرب العالمية الثانية
  zh: 第二次世界大战; 第二次世界大戰; 二战
  ja: 第二次世界大戦; 太平洋戦争
holocaust:
  ddc: "940.5318"
  broader: [contemporary-history]
  related: [world-war-ii]
  en: Holocaust; Shoah
  de: Holocaust; Schoah
  fr: Shoah; Holocauste
  es: Holocausto
  pt: Holocausto
  it: Shoah; Olocausto
  nl: Holocaust; Jodenvervolging
  pl: Holokaust; Zagłada Żydów
  ru: Холокост
  uk: Голокост
  tr: Holokost
  id: Holokaus
  el: Ολοκαύτωμα
  fa: هولوکاست
  ar: هولوكوست
  zh: 犹太人大屠杀; 猶太人大屠殺
  ja: ホロコースト
cold-war:
  ddc: "909.825"
  broader: [contemporary-history]
  en: Cold War
  de: Kalter Krieg
  fr: guerre froide
  es: Guerra Fría
  pt: Guerra Fria
  it: guerra fredda
  nl: Koude Oorlog
  pl: zimna wojna
  ru: холодная война
  uk: холодна війна
  tr: Soğuk Savaş
  id: Perang Dingin
  el: Ψυχρός Πόλεμος
  fa: جنگ سرد
  ar: الحرب الباردة
  zh: 冷战; 冷戰
  ja: 冷戦
vietnam-war:
  ddc: "959.7043"
  broader: [military-history]
  en: Vietnam War
  de: Vietnamkrieg
  fr: guerre du Viêt Nam; guerre du Vietnam
  es: guerra de Vietnam
  pt: Guerra do Vietnã
  it: guerra del Vietnam
  nl: Vietnamoorlog
  pl: wojna wietnamska
  ru: война во Вьетнаме
  uk: війна у В'єтнамі
  tr: Vietnam Savaşı
  id: Perang Vietnam
  el: πόλεμος του Βιετνάμ
  fa: جنگ ویتنام
  ar: حرب فيتنام
  zh: 越南战争; 越戰
  ja: ベトナム戦争
local-history:
  broader: [history]
  related: [genealogy]
  en: local history; regional history; community history
  de: Landesgeschichte; Regionalgeschichte; Heimatkunde; Stadtgeschichte
  fr: histoire locale; histoire régionale
  es: historia local; historia regional
  pt: história local; história regional
  it: storia locale
  nl: lokale geschiedenis; heemkunde; streekgeschiedenis
  pl: historia lokalna; historia regionalna; regionalia
  ru: краеведение; краеведческий
  uk: краєзнавство; краєзнавчий
  tr: yerel tarih
  id: sejarah lokal
  el: τοπική ιστορία
  fa: تاریخ محلی
  ar: تاريخ محلي
  zh: 地方史; 地方志
  ja: 郷土史; 地方史; 地域史
  keywords-en: historical society
biography:
  ddc: "920"
  broader: [history]
  en: biography; biographical; autobiography; memoirs
  de: Biografie; Biographie; Autobiografie
  fr: biographie; autobiographie
  es: biografía; autobiografía
  pt: biografia; autobiografia
  it: biografia; autobiografia
  nl: biografie; autobiografie
  pl: biografia; biografistyka; wspomnienia
  ru: биография; мемуары
  uk: біографія; мемуари
  tr: biyografi; hatırat
  id: biografi
  el: βιογραφία; απομνημονεύματα
  fa: زندگی‌نامه; سرگذشتنامه
  ar: سيرة ذاتية; تراجم
  zh: 传记; 傳記
  ja: 伝記; 自伝
genealogy:
  ddc: "929"
  broader: [history]
  related: [local-history]
  en: genealogy; genealogical; family history
  de: Genealogie; Ahnenforschung; Familiengeschichte
  fr: généalogie; généalogique
  es: genealogía; genealógico
  pt: genealogia; genealógico
  it: genealogia; genealogico
  nl: genealogie; stamboom; familiegeschiedenis
  pl: genealogia; genealogiczny
  ru: генеалогия; родословная
  uk: генеалогія; родовід
  tr: soybilim; şecere
  id: genealogi; silsilah
  el: γενεαλογία
  fa: تبارشناسی; شجره‌نامه
  ar: أنساب
  zh: 家谱; 族譜; 谱牒
  ja: 系譜学; 家系図
heraldry:
  ddc: "929.6"
  broader: [history]
  related: [genealogy]
  en: heraldry; coats of arms
  de: Heraldik; Wappen
  fr: héraldique; armoiries
  es: heráldica
  pt: heráldica
  it: araldica
  nl: heraldiek
  pl: heraldyka
  ru: геральдика
  uk: геральдика
  tr: armacılık
  id: heraldik
  el: εραλδική
  fa: نشان‌های خانوادگی
  ar: علم الشعارات
  zh: 纹章学; 紋章學
  ja: 紋章学
paleography:
  ddc: "411.7"
  broader: [history]
  en: paleography; palaeography; epigraphy; codicology
  de: Paläographie; Epigraphik; Inschriften
  fr: paléographie; épigraphie
  es: paleografía; epigrafía
  pt: paleografia; epigrafia
  it: paleografia; epigrafia
  nl: paleografie; epigrafie
  pl: paleografia; epigrafika
  ru: палеография; эпиграфика
  uk: палеографія; епіграфіка
  tr: paleografi; epigrafi
  id: paleografi; epigrafi
  el: παλαιογραφία; επιγραφική
  fa: کتیبه‌شناسی; نسخه‌شناسی
  ar: علم النقوش
  zh: 古文字学; 金石學
  ja: 古文書学; 碑文
european-history:
  ddc: "940"
  broader: [history]
  en: European history; history of Europe
  de: europäische Geschichte; Geschichte Europas
  fr: histoire de l'Europe
  es: historia de Europa
  pt: história da Europa
  it: storia d'Europa
  nl: Europese geschiedenis
  pl: historia Europy
  ru: история Европы
  uk: історія Європи
  tr: Avrupa tarihi
  id: sejarah Eropa
  el: ευρωπαϊκή ιστορία
  fa: تاریخ اروپا
  ar: تاريخ أوروبا
  zh: 欧洲史; 歐洲史
  ja: ヨーロッパ史; 西洋史
german-history:
  ddc: "943"
  broader: [european-history]
  en: German history; history of Germany
  de: deutsche Geschichte; Geschichte Deutschlands
  fr: histoire de l'Allemagne
  es: historia de Alemania
  pt: história da Alemanha
  it: storia della Germania
  nl: Duitse geschiedenis
  pl: historia Niemiec
  ru: история Германии
  uk: історія Німеччини
  tr: Almanya tarihi
  id: sejarah Jerman
  el: ιστορία της Γερμανίας
  fa: تاریخ آلمان
  ar: تاريخ ألمانيا
  zh: 德国史; 德國史
  ja: ドイツ史
asian-history:
  ddc: "950"
  broader: [history]
  en: Asian history; history of Asia
  de: Geschichte Asiens
  fr: histoire de l'Asie
  es: historia de Asia
  pt: história da Ásia
  it: storia dell'Asia
  nl: Aziatische geschiedenis
  pl: historia Azji
  ru: история Азии
  uk: історія Азії
  tr: Asya tarihi
  id: sejarah Asia
  el: ιστορία της Ασίας
  fa: تاریخ آسیا
  ar: تاريخ آسيا
  zh: 亚洲史; 亞洲史
  ja: アジア史; 東洋史
african-history:
  ddc: "960"
  broader: [history]
  en: African history; history of Africa
  de: Geschichte Afrikas
  fr: histoire de l'Afrique
  es: historia de África
  pt: história da África
  it: storia dell'Africa
  nl: Afrikaanse geschiedenis
  pl: historia Afryki
  ru: история Африки
  uk: історія Африки
  tr: Afrika tarihi
  id: sejarah Afrika
  el: ιστορία της Αφρικής
  fa: تاریخ آفریقا
  ar: تاريخ أفريقيا
  zh: 非洲史
  ja: アフリカ史
north-american-history:
  ddc: "970"
  broader: [history]
  en: North American history; American history; United States history; Canadian history
  de: Geschichte Nordamerikas
  fr: histoire de l'Amérique du Nord; histoire des États-Unis
  es: historia de América del Norte; historia de Estados Unidos
  pt: história da América do Norte
  it: storia dell'America del Nord
  nl: Amerikaanse geschiedenis
  pl: historia Ameryki Północnej
  ru: история Северной Америки; история США
  uk: історія Північної Америки
  tr: Kuzey Amerika tarihi
  id: sejarah Amerika Utara
  el: ιστορία της Βόρειας Αμερικής
  fa: تاریخ آمریکای شمالی
  ar: تاريخ أمريكا الشمالية
  zh: 北美史; 美国史; 美國史
  ja: 北アメリカ史; アメリカ史
latin-american-history:
  ddc: "980"
  broader: [history]
  en: Latin American history; South American history
  de: Geschichte Südamerikas; Geschichte Lateinamerikas
  fr: histoire de l'Amérique latine
  es: historia de América Latina; historia latinoamericana
  pt: história da América Latina
  it: storia dell'America latina
  nl: geschiedenis van Latijns-Amerika
  pl: historia Ameryki Łacińskiej
  ru: история Латинской Америки
  uk: історія Латинської Америки
  tr: Latin Amerika tarihi
  id: sejarah Amerika Latin
  el: ιστορία της Λατινικής Αμερικής
  fa: تاریخ آمریکای لاتین
  ar: تاريخ أمريكا اللاتينية
  zh: 拉丁美洲史
  ja: ラテンアメリカ史
oceanian-history:
  ddc: "990"
  broader: [history]
  en: history of Oceania; Australian history; Pacific history; New Zealand history
  de: Geschichte Ozeaniens
  fr: histoire de l'Océanie
  es: historia de Oceanía
  pt: história da Oceania
  it: storia dell'Oceania
  nl: geschiedenis van Oceanië
  pl: historia Oceanii
  ru: история Океании
  uk: історія Океанії
  tr: Okyanusya tarihi
  id: sejarah Oseania
  el: ιστορία της Ωκεανίας
  fa: تاریخ اقیانوسیه
  ar: تاريخ أوقيانوسيا
  zh: 大洋洲史
  ja: オセアニア史
geography:
  ddc: "910"
  related: [earth-sciences]
  en: geography; geographical; geographic; geographer
  de: Geographie; Geografie; geographisch; Erdkunde
  fr: géographie; géographique; géographe
  es: geografía; geográfico; geógrafo
  pt: geografia; geográfico; geógrafo
  it: geografia; geografico; geografo
  nl: geografie; aardrijkskunde; geografisch
  pl: geografia; geograficzny
  ru: география; географический
  uk: географія; географічний
  tr: coğrafya; coğrafi
  id: geografi; geografis
  el: γεωγραφία; γεωγραφικός
  fa: جغرافیا; جغرافیایی
  ar: جغرافيا; جغرافية; جغرافي
  zh: 地理学; 地理學; 地理
  ja: 地理学; 地理
  ca: geografia
  ro: geografie; geografic
  cs: geografie
  hr: geografija; geografski
  sv: geografi
  fi: maantiede
  hu: földrajz
  lt: geografija
  keywords-en: spatial; territory; territorial; landscape
  keywords-la: geographicus
  keywords-es: territorio
  keywords-pt: território
human-geography:
  ddc: "304.2"
  broader: [geography]
  en: human geography; social geography; economic geography; cultural geography
  de: Humangeographie; Sozialgeographie; Wirtschaftsgeographie
  fr: géographie humaine
  es: geografía humana
  pt: geografia humana
  it: geografia umana
  nl: sociale geografie
  pl: geografia społeczno-ekonomiczna
  ru: социально-экономическая география
  uk: суспільна географія
  tr: beşeri coğrafya
  id: geografi manusia
  el: ανθρωπογεωγραφία
  fa: جغرافیای انسانی
  ar: جغرافيا بشرية
  zh: 人文地理
  ja: 人文地理学
physical-geography:
  ddc: "910.02"
  broader: [geography]
  related: [earth-sciences]
  en: physical geography
  de: physische Geographie
  fr: géographie physique
  es: geografía física
  pt: geografia física
  it: geografia fisica
  nl: fysische geografie
  pl: geografia fizyczna
  ru: физическая география
  uk: фізична географія
  tr: fiziki coğrafya
  id: geografi fisik
  el: φυσική γεωγραφία
  fa: جغرافیای طبیعی
  ar: جغرافيا طبيعية
  zh: 自然地理
  ja: 自然地理学
historical-geography:
  ddc: "911"
  broader: [geography, history]
  en: historical geography
  de: historische Geographie
  fr: géographie historique
  es: geografía histórica
  pt: geografia histórica
  it: geografia storica
  nl: historische geografie
  pl: geografia historyczna
  ru: историческая география
  uk: історична географія
  tr: tarihî coğrafya
  id: geografi sejarah
  el: ιστορική γεωγραφία
  fa: جغرافیای تاریخی
  ar: جغرافيا تاريخية
  zh: 历史地理; 歷史地理
  ja: 歴史地理学
cartography:
  ddc: "526"
  broader: [geography]
  related: [maps]
  en: cartography; cartographic; mapmaking
  de: Kartographie; Kartografie; kartographisch
  fr: cartographie; cartographique
  es: cartografía; cartográfico
  pt: cartografia; cartográfico
  it: cartografia; cartografico
  nl: cartografie; cartografisch
  pl: kartografia; kartograficzny
  ru: картография; картографический
  uk: картографія; картографічний
  tr: kartografya; haritacılık
  id: kartografi
  el: χαρτογραφία; χαρτογραφικός
  fa: کارتوگرافی; نقشه‌نگاری
  ar: علم الخرائط
  zh: 地图学; 地圖學
  ja: 地図学
travel:
  ddc: "910.4"
  broader: [geography]
  related: [tourism]
  en: travel; travel writing; travelogues; voyages and travels; expeditions; voyages
  de: Reisen; Reisebericht; Reiseliteratur
  fr: voyages; récits de voyage
  es: viajes; relatos de viaje
  pt: viagens; relatos de viagem
  it: viaggi; letteratura di viaggio
  nl: reizen; reisverhalen
  pl: podróże
  ru: путешествия; путевые заметки
  uk: подорожі
  tr: seyahat; seyahatname
  id: catatan perjalanan
  el: ταξίδια; περιηγητές
  fa: سفرنامه
  ar: رحلات; أدب الرحلة
  zh: 游记; 遊記; 旅行
  ja: 紀行; 旅行記
