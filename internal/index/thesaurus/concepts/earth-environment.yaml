# Earth sciences and environmental sciences.
# Model-written, and not reviewed by a librarian. The format is in README.md.
earth-sciences:
  ddc: "550"
  broader: [natural-sciences]
  en: earth sciences; geosciences
  de: Geowissenschaft; geowissenschaftlich
  fr: sciences de la Terre; géosciences
  es: ciencias de la Tierra; geociencias
  pt: geociências; ciências da Terra
  it: scienze della Terra; geoscienze
  nl: aardwetenschappen
  pl: nauki o Ziemi
  ru: науки о Земле
  uk: науки про Землю
  tr: yer bilimleri
  id: ilmu kebumian; geosains
  el: γεωεπιστήμες
  fa: علوم زمین
  ar: علوم الأرض
  zh: 地球科学; 地球科學
  ja: 地球科学; 地学
  keywords-en: earth; geoscientific; geosphere
geology:
  ddc: "551"
  broader: [earth-sciences]
  related: [geophysics]
  en: geology; geological; geologic
  de: Geologie; geologisch
  fr: géologie; géologique
  es: geología; geológico
  pt: geologia; geológico
  it: geologia; geologico
  nl: geologie; geologisch
  pl: geologia; geologiczny
  ru: геология; геологический
  uk: геологія; геологічний
  tr: jeoloji; jeolojik
  id: geologi
  el: γεωλογία; γεωλογικός
  fa: زمین‌شناسی
  ar: جيولوجيا
  zh: 地质; 地質
  ja: 地質学; 地質
  ca: geologia
  ro: geologie
  cs: geologie
  hr: geologija; geološki
  sv: geologi
  fi: geologia
  hu: földtan
  lt: geologija
  keywords-en: geoscience; earth sciences; rocks; sediments; Quaternary; geologists
  keywords-la: geologicus
  keywords-es: ciencias de la tierra; geociencias
  keywords-pt: geociências
geophysics:
  ddc: "551.1"
  broader: [earth-sciences]
  en: geophysics; geophysical
  de: Geophysik
  fr: géophysique
  es: geofísica
  pt: geofísica
  it: geofisica
  nl: geofysica
  pl: geofizyka
  ru: геофизика
  uk: геофізика
  tr: jeofizik
  id: geofisika
  el: γεωφυσική
  fa: ژئوفیزیک
  ar: جيوفيزياء
  zh: 地球物理
  ja: 地球物理学
volcanology:
  ddc: "551.21"
  broader: [geology]
  en: volcanology; volcanoes; volcanic
  de: Vulkanologie; Vulkan
  fr: volcanologie; volcan
  es: vulcanología; volcán
  pt: vulcanologia; vulcão
  it: vulcanologia; vulcano
  nl: vulkanologie
  pl: wulkanologia
  ru: вулканология; вулкан
  uk: вулканологія
  tr: volkanoloji
  id: vulkanologi; gunung api
  el: ηφαιστειολογία
  fa: آتشفشان
  ar: براكين
  zh: 火山
  ja: 火山
seismology:
  ddc: "551.22"
  broader: [geophysics]
  en: seismology; earthquakes; seismic
  de: Seismologie; Erdbeben
  fr: sismologie; séisme
  es: sismología; terremoto
  pt: sismologia; terremoto
  it: sismologia; terremoto
  nl: seismologie; aardbeving
  pl: sejsmologia
  ru: сейсмология; землетрясение
  uk: сейсмологія; землетрус
  tr: sismoloji; deprem
  id: seismologi; gempa
  el: σεισμολογία; σεισμός
  fa: زلزله‌شناسی; زلزله
  ar: زلازل
  zh: 地震
  ja: 地震
glaciology:
  ddc: "551.31"
  broader: [earth-sciences]
  en: glaciology; glaciers
  de: Glaziologie; Gletscher
  fr: glaciologie
  es: glaciología; glaciar
  pt: glaciologia
  it: glaciologia; ghiacciaio
  nl: glaciologie
  pl: glacjologia
  ru: гляциология; ледник
  uk: гляціологія
  tr: buzul bilimi
  id: glasiologi
  el: παγετωνολογία
  fa: یخچال‌شناسی
  ar: علم الجليد
  zh: 冰川
  ja: 雪氷学; 氷河
polar-research:
  broader: [earth-sciences]
  related: [glaciology]
  en: polar research; Arctic; Antarctic; Antarctica
  de: Polarforschung; Arktis; Antarktis
  fr: recherche polaire; Arctique; Antarctique
  es: investigación polar; Antártida
  pt: pesquisa polar; Antártica
  it: ricerca polare; Antartide
  nl: poolonderzoek
  pl: badania polarne
  ru: полярные исследования; Арктика
  uk: полярні дослідження; Антарктика
  tr: kutup araştırmaları
  id: penelitian kutub
  el: πολική έρευνα
  fa: تحقیقات قطبی
  ar: أبحاث قطبية
  zh: 极地研究
  ja: 極地研究; 南極
geomorphology:
  ddc: "551.41"
  broader: [geology]
  en: geomorphology
  de: Geomorphologie
  fr: géomorphologie
  es: geomorfología
  pt: geomorfologia
  it: geomorfologia
  nl: geomorfologie
  pl: geomorfologia
  ru: геоморфология
  uk: геоморфологія
  tr: jeomorfoloji
  id: geomorfologi
  el: γεωμορφολογία
  fa: ژئومورفولوژی
  ar: جيومورفولوجيا
  zh: 地貌学
  ja: 地形学
oceanography:
  ddc: "551.46"
  broader: [earth-sciences]
  related: [marine-biology]
  en: oceanography; marine science; ocean
  de: Meereskunde; Ozeanographie; Meeresforschung
  fr: océanographie; sciences de la mer
  es: oceanografía; ciencias del mar
  pt: oceanografia; ciências do mar
  it: oceanografia
  nl: oceanografie
  pl: oceanografia
  ru: океанология; океанография
  uk: океанологія
  tr: oşinografi; deniz bilimleri
  id: oseanografi; ilmu kelautan
  el: ωκεανογραφία
  fa: اقیانوس‌شناسی
  ar: علوم البحار
  zh: 海洋学; 海洋科学
  ja: 海洋学
  keywords-en: oceanographic; marine; coastal; oceanology
hydrology:
  ddc: "551.48"
  broader: [earth-sciences]
  en: hydrology; hydrological; water resources
  de: Hydrologie; Wasserwirtschaft
  fr: hydrologie; ressources en eau
  es: hidrología; recursos hídricos
  pt: hidrologia; recursos hídricos
  it: idrologia; risorse idriche
  nl: hydrologie; waterbeheer
  pl: hydrologia
  ru: гидрология; водные ресурсы
  uk: гідрологія
  tr: hidroloji; su kaynakları
  id: hidrologi
  el: υδρολογία
  fa: هیدرولوژی; منابع آب
  ar: هيدرولوجيا; موارد مائية
  zh: 水文; 水资源
  ja: 水文学; 水資源
  keywords-en: water; rivers; watershed
hydrogeology:
  ddc: "551.49"
  broader: [hydrology]
  en: hydrogeology; groundwater
  de: Hydrogeologie; Grundwasser
  fr: hydrogéologie
  es: hidrogeología
  pt: hidrogeologia
  it: idrogeologia
  nl: grondwater
  pl: hydrogeologia
  ru: гидрогеология
  uk: гідрогеологія
  tr: hidrojeoloji
  id: hidrogeologi
  el: υδρογεωλογία
  fa: آب زیرزمینی
  ar: مياه جوفية
  zh: 地下水
  ja: 地下水
meteorology:
  ddc: "551.5"
  broader: [earth-sciences]
  related: [climatology]
  en: meteorology; meteorological; weather; atmospheric science
  de: Meteorologie; Wetterkunde
  fr: météorologie
  es: meteorología
  pt: meteorologia
  it: meteorologia
  nl: meteorologie
  pl: meteorologia
  ru: метеорология
  uk: метеорологія
  tr: meteoroloji
  id: meteorologi; cuaca
  el: μετεωρολογία
  fa: هواشناسی
  ar: أرصاد جوية
  zh: 气象; 氣象
  ja: 気象
  keywords-en: atmosphere; atmospheric; rainfall
climatology:
  ddc: "551.6"
  broader: [earth-sciences]
  en: climatology; climate
  de: Klimatologie; Klima
  fr: climatologie; climat
  es: climatología; clima
  pt: climatologia; clima
  it: climatologia; clima
  nl: klimatologie; klimaat
  pl: klimatologia; klimat
  ru: климатология; климат
  uk: кліматологія; клімат
  tr: klimatoloji; iklim
  id: klimatologi; iklim
  el: κλιματολογία; κλίμα
  fa: اقلیم‌شناسی; اقلیم; آب و هوا
  ar: علم المناخ; مناخ
  zh: 气候; 氣候
  ja: 気候
climate-change:
  ddc: "363.73874"
  broader: [climatology, environmental-sciences]
  en: climate change; global warming
  de: Klimawandel
  fr: changement climatique
  es: cambio climático
  pt: mudanças climáticas; alterações climáticas
  it: cambiamento climatico
  nl: klimaatverandering
  pl: zmiany klimatu
  ru: изменение климата
  uk: зміна клімату
  tr: iklim değişikliği
  id: perubahan iklim
  el: κλιματική αλλαγή
  fa: تغییر اقلیم
  ar: تغير المناخ
  zh: 气候变化; 氣候變遷
  ja: 気候変動; 地球温暖化
stratigraphy:
  ddc: "551.7"
  broader: [geology]
  en: stratigraphy; sedimentology
  de: Stratigraphie
  fr: stratigraphie
  es: estratigrafía
  pt: estratigrafia
  it: stratigrafia
  nl: stratigrafie
  pl: stratygrafia
  ru: стратиграфия
  uk: стратиграфія
  tr: stratigrafi
  id: stratigrafi
  el: στρωματογραφία
  fa: چینه‌شناسی
  ar: علم الطبقات
  zh: 地层学
  ja: 層序学
geochemistry:
  ddc: "551.9"
  broader: [earth-sciences, chemistry]
  en: geochemistry
  de: Geochemie
  fr: géochimie
  es: geoquímica
  pt: geoquímica
  it: geochimica
  nl: geochemie
  pl: geochemia
  ru: геохимия
  uk: геохімія
  tr: jeokimya
  id: geokimia
  el: γεωχημεία
  fa: ژئوشیمی
  ar: جيوكيمياء
  zh: 地球化学
  ja: 地球化学
mineralogy:
  ddc: "549"
  broader: [geology]
  en: mineralogy; minerals
  de: Mineralogie
  fr: minéralogie
  es: mineralogía
  pt: mineralogia
  it: mineralogia
  nl: mineralogie
  pl: mineralogia
  ru: минералогия
  uk: мінералогія
  tr: mineraloji
  id: mineralogi
  el: ορυκτολογία
  fa: کانی‌شناسی
  ar: علم المعادن
  zh: 矿物学
  ja: 鉱物学
petrology:
  ddc: "552"
  broader: [geology]
  en: petrology; petrography
  de: Petrologie
  fr: pétrologie
  es: petrología
  pt: petrologia
  it: petrologia
  nl: petrologie
  pl: petrologia
  ru: петрология
  uk: петрологія
  tr: petrografi
  id: petrologi
  el: πετρολογία
  fa: سنگ‌شناسی
  ar: علم الصخور
  zh: 岩石学
  ja: 岩石学
paleontology:
  ddc: "560"
  broader: [earth-sciences, biology]
  en: paleontology; palaeontology; fossils
  de: Paläontologie; Fossilien
  fr: paléontologie
  es: paleontología; fósiles
  pt: paleontologia; fósseis
  it: paleontologia
  nl: paleontologie
  pl: paleontologia
  ru: палеонтология
  uk: палеонтологія
  tr: paleontoloji
  id: paleontologi
  el: παλαιοντολογία
  fa: دیرینه‌شناسی
  ar: علم الأحافير
  zh: 古生物学; 化石
  ja: 古生物学; 化石
  keywords-en: paleontological; palaeontological; dinosaurs
  keywords-la: palaeontologicus
geodesy:
  ddc: "526.1"
  broader: [earth-sciences]
  related: [cartography]
  en: geodesy; land surveying; geomatics
  de: Geodäsie; Vermessung
  fr: géodésie
  es: geodesia
  pt: geodésia
  it: geodesia
  nl: geodesie
  pl: geodezja
  ru: геодезия
  uk: геодезія
  tr: jeodezi
  id: geodesi
  el: γεωδαισία
  fa: ژئودزی
  ar: جيوديسيا
  zh: 大地测量; 测绘
  ja: 測地学; 測量
remote-sensing:
  ddc: "621.3678"
  broader: [earth-sciences]
  related: [cartography]
  en: remote sensing; earth observation
  de: Fernerkundung
  fr: télédétection
  es: teledetección
  pt: sensoriamento remoto
  it: telerilevamento
  nl: aardobservatie
  pl: teledetekcja
  ru: дистанционное зондирование
  uk: дистанційне зондування
  tr: uzaktan algılama
  id: penginderaan jauh
  el: τηλεπισκόπηση
  fa: سنجش از دور
  ar: استشعار عن بعد
  zh: 遥感; 遙測
  ja: リモートセンシング
environmental-sciences:
  ddc: "363.7"
  broader: [natural-sciences]
  related: [ecology]
  en: environmental sciences; environmental; environment
  de: Umweltwissenschaft; Umwelt; Umweltschutz
  fr: sciences de l'environnement; environnement
  es: ciencias ambientales; medio ambiente; ambiental
  pt: ciências ambientais; meio ambiente; ambiental
  it: scienze ambientali; ambientale; ambiente
  nl: milieukunde; milieuwetenschappen; milieu
  pl: ochrona środowiska; nauki o środowisku; środowisko
  ru: окружающая среда; науки об окружающей среде
  uk: довкілля; навколишнє середовище
  tr: çevre bilimleri; çevresel; çevre
  id: ilmu lingkungan; lingkungan hidup; lingkungan
  el: περιβαλλοντικές επιστήμες; περιβάλλον
  fa: محیط زیست; زیست‌محیطی
  ar: علوم البيئة; بيئة
  zh: 环境科学; 環境科學; 环境; 環境
  ja: 環境科学; 環境
  keywords-en: ecology; ecological; ecotoxicology; natural resources; conservation
pollution:
  ddc: "363.73"
  broader: [environmental-sciences]
  en: pollution; pollutants
  de: Umweltverschmutzung; Schadstoff
  fr: pollution
  es: contaminación
  pt: poluição
  it: inquinamento
  nl: vervuiling
  pl: zanieczyszczenie
  ru: загрязнение
  uk: забруднення
  tr: kirlilik
  id: pencemaran; polusi
  el: ρύπανση
  fa: آلودگی
  ar: تلوث
  zh: 污染
  ja: 汚染; 公害
waste-management:
  ddc: "363.728"
  broader: [environmental-sciences]
  en: waste management; recycling
  de: Abfallwirtschaft; Recycling
  fr: gestion des déchets; recyclage
  es: gestión de residuos; reciclaje
  pt: resíduos sólidos; reciclagem
  it: gestione dei rifiuti
  nl: afvalbeheer
  pl: gospodarka odpadami
  ru: переработка отходов
  uk: переробка відходів
  tr: atık yönetimi
  id: pengelolaan sampah
  el: διαχείριση αποβλήτων
  fa: مدیریت پسماند
  ar: إدارة النفايات
  zh: 废物管理
  ja: 廃棄物
nature-conservation:
  ddc: "333.72"
  broader: [environmental-sciences]
  related: [biodiversity]
  en: nature conservation; protected areas
  de: Naturschutz
  fr: protection de la nature
  es: conservación de la naturaleza
  pt: conservação da natureza
  it: conservazione della natura
  nl: natuurbescherming
  pl: ochrona przyrody
  ru: охрана природы
  uk: охорона природи
  tr: doğa koruma
  id: konservasi alam
  el: προστασία της φύσης
  fa: حفاظت از طبیعت
  ar: حماية الطبيعة
  zh: 自然保护
  ja: 自然保護
sustainability:
  ddc: "338.927"
  broader: [environmental-sciences]
  en: sustainability; sustainable development
  de: Nachhaltigkeit
  fr: développement durable
  es: sostenibilidad; desarrollo sostenible
  pt: sustentabilidade
  it: sostenibilità
  nl: duurzaamheid
  pl: zrównoważony rozwój
  ru: устойчивое развитие
  uk: сталий розвиток
  tr: sürdürülebilirlik
  id: pembangunan berkelanjutan
  el: αειφορία
  fa: توسعه پایدار
  ar: تنمية مستدامة
  zh: 可持续发展; 永續發展
  ja: 持続可能性
natural-disasters:
  ddc: "363.34"
  broader: [environmental-sciences]
  en: natural disasters; natural hazards; disaster management
  de: Naturkatastrophe
  fr: catastrophe naturelle
  es: desastres naturales
  pt: desastres naturais
  it: calamità naturali
  nl: natuurramp
  pl: klęski żywiołowe
  ru: стихийные бедствия
  uk: стихійні лиха
  tr: doğal afet
  id: bencana alam; kebencanaan
  el: φυσικές καταστροφές
  fa: بلایای طبیعی
  ar: كوارث طبيعية
  zh: 自然灾害
  ja: 自然災害; 防災
