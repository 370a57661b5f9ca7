# Further branches of computing, mathematics, the natural sciences and engineering.
# Model-written, and not reviewed by a librarian. The format is in README.md.
operating-systems:
  ddc: "005.43"
  broader: [software]
  en: operating systems
  de: Betriebssystem
  fr: système d'exploitation
  es: sistemas operativos
  pt: sistemas operacionais
  it: sistemi operativi
  nl: besturingssysteem
  pl: systemy operacyjne
  ru: операционные системы
  uk: операційні системи
  tr: işletim sistemi
  id: sistem operasi
  el: λειτουργικά συστήματα
  fa: سیستم عامل
  ar: نظم التشغيل
  zh: 操作系统
  ja: オペレーティングシステム
programming-languages:
  ddc: "005.13"
  broader: [software]
  en: programming languages
  de: Programmiersprache
  fr: langage de programmation
  es: lenguajes de programación
  pt: linguagens de programação
  it: linguaggi di programmazione
  nl: programmeertaal
  pl: języki programowania
  ru: языки программирования
  uk: мови програмування
  tr: programlama dilleri
  id: bahasa pemrograman
  el: γλώσσες προγραμματισμού
  fa: زبان برنامه‌نویسی
  ar: لغات البرمجة
  zh: 编程语言
  ja: プログラミング言語
parallel-computing:
  ddc: "004.35"
  broader: [computer-science]
  en: parallel computing; high performance computing
  de: Hochleistungsrechnen
  fr: calcul parallèle
  es: computación paralela
  pt: computação paralela
  it: calcolo parallelo
  nl: parallel rekenen
  pl: obliczenia równoległe
  ru: параллельные вычисления
  uk: паралельні обчислення
  tr: paralel hesaplama
  id: komputasi paralel
  el: παράλληλη επεξεργασία
  fa: پردازش موازی
  ar: حوسبة متوازية
  zh: 并行计算
  ja: 並列計算
internet-of-things:
  broader: [computer-networks]
  en: internet of things; IoT
  de: Internet der Dinge
  fr: internet des objets
  es: internet de las cosas
  pt: internet das coisas
  it: internet delle cose
  nl: internet der dingen
  pl: internet rzeczy
  ru: интернет вещей
  uk: інтернет речей
  tr: nesnelerin interneti
  id: internet untuk segala
  el: διαδίκτυο των πραγμάτων
  fa: اینترنت اشیا
  ar: إنترنت الأشياء
  zh: 物联网
  ja: モノのインターネット
neural-networks:
  ddc: "006.32"
  broader: [machine-learning]
  en: neural networks
  de: neuronale Netze
  fr: réseaux de neurones
  es: redes neuronales
  pt: redes neurais
  it: reti neurali
  nl: neurale netwerken
  pl: sieci neuronowe
  ru: нейронные сети
  uk: нейронні мережі
  tr: yapay sinir ağları
  id: jaringan saraf tiruan
  el: νευρωνικά δίκτυα
  fa: شبکه عصبی
  ar: شبكات عصبية
  zh: 神经网络
  ja: ニューラルネットワーク
geographic-information-systems:
  ddc: "910.285"
  broader: [computer-science, geography]
  related: [cartography]
  en: geographic information systems; GIS; geoinformatics
  de: Geoinformatik
  fr: géomatique
  es: sistemas de información geográfica
  pt: geoprocessamento
  it: sistemi informativi geografici
  nl: geo-informatie
  pl: geoinformatyka
  ru: геоинформатика
  uk: геоінформатика
  tr: coğrafi bilgi sistemleri
  id: sistem informasi geografis
  el: γεωπληροφορική
  fa: سیستم اطلاعات جغرافیایی
  ar: نظم المعلومات الجغرافية
  zh: 地理信息系统
  ja: 地理情報システム
game-theory:
  ddc: "519.3"
  broader: [applied-mathematics]
  en: game theory
  de: Spieltheorie
  fr: théorie des jeux
  es: teoría de juegos
  pt: teoria dos jogos
  it: teoria dei giochi
  nl: speltheorie
  pl: teoria gier
  ru: теория игр
  uk: теорія ігор
  tr: oyun teorisi
  id: teori permainan
  el: θεωρία παιγνίων
  fa: نظریه بازی
  ar: نظرية الألعاب
  zh: 博弈论
  ja: ゲーム理論
mathematical-modeling:
  ddc: "511.8"
  broader: [applied-mathematics]
  en: mathematical modeling; mathematical modelling
  de: mathematische Modellierung
  fr: modélisation mathématique
  es: modelización matemática
  pt: modelagem matemática
  it: modellistica matematica
  nl: wiskundige modellering
  pl: modelowanie matematyczne
  ru: математическое моделирование
  uk: математичне моделювання
  tr: matematiksel modelleme
  id: pemodelan matematika
  el: μαθηματική μοντελοποίηση
  fa: مدل‌سازی ریاضی
  ar: نمذجة رياضية
  zh: 数学建模
  ja: 数理モデル
biostatistics:
  ddc: "570.15195"
  broader: [statistics]
  related: [epidemiology]
  en: biostatistics
  de: Biostatistik
  fr: biostatistique
  es: bioestadística
  pt: bioestatística
  it: biostatistica
  nl: biostatistiek
  pl: biostatystyka
  ru: биостатистика
  uk: біостатистика
  tr: biyoistatistik
  id: biostatistika
  el: βιοστατιστική
  fa: آمار زیستی
  ar: إحصاء حيوي
  zh: 生物统计
  ja: 生物統計学
theoretical-physics:
  ddc: "530.1"
  broader: [physics]
  en: theoretical physics; mathematical physics
  de: theoretische Physik
  fr: physique théorique
  es: física teórica
  pt: física teórica
  it: fisica teorica
  nl: theoretische natuurkunde
  pl: fizyka teoretyczna
  ru: теоретическая физика
  uk: теоретична фізика
  tr: teorik fizik
  id: fisika teori
  el: θεωρητική φυσική
  fa: فیزیک نظری
  ar: فيزياء نظرية
  zh: 理论物理
  ja: 理論物理学
relativity:
  ddc: "530.11"
  broader: [theoretical-physics]
  en: relativity; gravitation
  de: Relativitätstheorie
  fr: relativité
  es: relatividad
  pt: relatividade
  it: relatività
  nl: relativiteitstheorie
  pl: teoria względności
  ru: теория относительности
  uk: теорія відносності
  tr: görelilik
  id: relativitas
  el: σχετικότητα
  fa: نسبیت
  ar: نظرية النسبية
  zh: 相对论
  ja: 相対性理論
superconductivity:
  ddc: "537.623"
  broader: [condensed-matter]
  en: superconductivity; superconductors
  de: Supraleitung
  fr: supraconductivité
  es: superconductividad
  pt: supercondutividade
  it: superconduttività
  nl: supergeleiding
  pl: nadprzewodnictwo
  ru: сверхпроводимость
  uk: надпровідність
  tr: süperiletkenlik
  id: superkonduktivitas
  el: υπεραγωγιμότητα
  fa: ابررسانایی
  ar: موصلية فائقة
  zh: 超导
  ja: 超伝導
chromatography:
  ddc: "543.8"
  broader: [analytical-chemistry]
  en: chromatography
  de: Chromatographie
  fr: chromatographie
  es: cromatografía
  pt: cromatografia
  it: cromatografia
  nl: chromatografie
  pl: chromatografia
  ru: хроматография
  uk: хроматографія
  tr: kromatografi
  id: kromatografi
  el: χρωματογραφία
  fa: کروماتوگرافی
  ar: كروماتوغرافيا
  zh: 色谱
  ja: クロマトグラフィー
tectonics:
  ddc: "551.8"
  broader: [geology]
  en: tectonics; structural geology
  de: Tektonik
  fr: tectonique
  es: tectónica
  pt: tectônica
  it: tettonica
  nl: tektoniek
  pl: tektonika
  ru: тектоника
  uk: тектоніка
  tr: tektonik
  id: tektonik
  el: τεκτονική
  fa: زمین‌ساخت
  ar: تكتونية
  zh: 构造地质
  ja: テクトニクス
speleology:
  ddc: "551.447"
  broader: [geology]
  en: speleology; caves; karst
  de: Höhlenkunde
  fr: spéléologie
  es: espeleología
  pt: espeleologia
  it: speleologia
  nl: speleologie
  pl: speleologia
  ru: спелеология
  uk: спелеологія
  tr: mağarabilim
  id: speleologi
  el: σπηλαιολογία
  fa: غارشناسی
  ar: علم الكهوف
  zh: 洞穴学
  ja: 洞窟学
floods:
  ddc: "551.489"
  broader: [hydrology, natural-disasters]
  en: floods; flooding
  de: Hochwasser
  fr: inondation
  es: inundación
  pt: inundação
  it: alluvione
  nl: overstroming
  pl: powódź
  ru: наводнение
  uk: повінь
  tr: taşkın
  id: banjir
  el: πλημμύρα
  fa: سیلاب
  ar: فيضانات
  zh: 洪水
  ja: 洪水
air-pollution:
  ddc: "363.7392"
  broader: [pollution]
  en: air pollution; air quality
  de: Luftverschmutzung
  fr: pollution atmosphérique
  es: contaminación atmosférica
  pt: poluição do ar
  it: inquinamento atmosferico
  nl: luchtvervuiling
  pl: zanieczyszczenie powietrza
  ru: загрязнение воздуха
  uk: забруднення повітря
  tr: hava kirliliği
  id: pencemaran udara
  el: ατμοσφαιρική ρύπανση
  fa: آلودگی هوا
  ar: تلوث الهواء
  zh: 空气污染
  ja: 大気汚染
water-pollution:
  ddc: "363.7394"
  broader: [pollution]
  related: [hydrology]
  en: water pollution; water quality
  de: Wasserqualität
  fr: qualité de l'eau
  es: calidad del agua
  pt: qualidade da água
  it: qualità dell'acqua
  nl: waterkwaliteit
  pl: jakość wody
  ru: качество воды
  uk: якість води
  tr: su kirliliği
  id: kualitas air
  el: ποιότητα νερού
  fa: آلودگی آب
  ar: تلوث المياه
  zh: 水污染
  ja: 水質汚濁
wetlands:
  ddc: "577.68"
  broader: [ecology]
  en: wetlands
  de: Feuchtgebiet
  fr: zones humides
  es: humedales
  pt: zonas úmidas
  it: zone umide
  nl: drasland
  pl: mokradła
  ru: водно-болотные угодья
  uk: водно-болотні угіддя
  tr: sulak alanlar
  id: lahan basah
  el: υγρότοποι
  fa: تالاب
  ar: أراض رطبة
  zh: 湿地
  ja: 湿地
biogeography:
  ddc: "578.09"
  broader: [biology, geography]
  en: biogeography
  de: Biogeographie
  fr: biogéographie
  es: biogeografía
  pt: biogeografia
  it: biogeografia
  nl: biogeografie
  pl: biogeografia
  ru: биогеография
  uk: біогеографія
  tr: biyocoğrafya
  id: biogeografi
  el: βιογεωγραφία
  fa: جغرافیای زیستی
  ar: جغرافيا حيوية
  zh: 生物地理学
  ja: 生物地理学
plant-physiology:
  ddc: "571.2"
  broader: [botany]
  en: plant physiology
  de: Pflanzenphysiologie
  fr: physiologie végétale
  es: fisiología vegetal
  pt: fisiologia vegetal
  it: fisiologia vegetale
  nl: plantenfysiologie
  pl: fizjologia roślin
  ru: физиология растений
  uk: фізіологія рослин
  tr: bitki fizyolojisi
  id: fisiologi tumbuhan
  el: φυσιολογία φυτών
  fa: فیزیولوژی گیاهی
  ar: فسيولوجيا النبات
  zh: 植物生理学
  ja: 植物生理学
phycology:
  ddc: "579.8"
  broader: [botany]
  en: phycology; algae
  de: Algen
  fr: algues
  es: ficología; algas
  pt: ficologia; algas
  it: alghe
  nl: algen
  pl: glony
  ru: водоросли
  uk: водорості
  tr: algler
  id: fikologi
  el: φύκη
  fa: جلبک
  ar: طحالب
  zh: 藻类
  ja: 藻類
ethology:
  ddc: "591.5"
  broader: [zoology]
  en: ethology; animal behavior; animal behaviour
  de: Verhaltensbiologie
  fr: éthologie
  es: etología
  pt: etologia
  it: etologia
  nl: ethologie
  pl: etologia
  ru: этология
  uk: етологія
  tr: etoloji
  id: etologi
  el: ηθολογία
  fa: رفتارشناسی جانوری
  ar: سلوك الحيوان
  zh: 动物行为
  ja: 動物行動学
malacology:
  ddc: "594"
  broader: [invertebrates]
  en: malacology; molluscs; mollusks
  de: Weichtiere
  fr: mollusques
  es: moluscos
  pt: moluscos
  it: molluschi
  nl: weekdieren
  pl: mięczaki
  ru: моллюски
  uk: молюски
  tr: yumuşakçalar
  id: moluska
  el: μαλάκια
  fa: نرم‌تنان
  ar: رخويات
  zh: 软体动物
  ja: 軟体動物
proteins:
  ddc: "572.6"
  broader: [biochemistry]
  en: proteins; proteomics
  de: Protein
  fr: protéine
  es: proteína
  pt: proteína
  it: proteine
  nl: eiwitten
  pl: białka
  ru: протеомика; протеин
  uk: протеоміка
  tr: protein
  id: protein
  el: πρωτεΐνες
  fa: پروتئین
  ar: بروتينات
  zh: 蛋白质
  ja: タンパク質
enzymes:
  ddc: "572.7"
  broader: [biochemistry]
  en: enzymes; enzymology
  de: Enzym
  fr: enzyme
  es: enzima
  pt: enzima
  it: enzima
  nl: enzym
  pl: enzym
  ru: фермент
  uk: фермент
  tr: enzim
  id: enzim
  el: ένζυμα
  fa: آنزیم
  ar: إنزيمات
  zh: 酶学; 酶學
  ja: 酵素
metrology:
  ddc: "389.1"
  broader: [engineering]
  en: metrology
  de: Messtechnik; Metrologie
  fr: métrologie
  es: metrología
  pt: metrologia
  it: metrologia
  nl: metrologie
  pl: metrologia
  ru: метрология
  uk: метрологія
  tr: metroloji
  id: metrologi
  el: μετρολογία
  fa: مترولوژی
  ar: علم القياس
  zh: 计量学
  ja: 計測工学
highway-engineering:
  ddc: "625.7"
  broader: [civil-engineering, transport]
  en: highway engineering; road construction
  de: Straßenbau
  fr: construction routière
  es: carreteras
  pt: rodovias
  it: costruzioni stradali
  nl: wegenbouw
  pl: drogownictwo
  ru: дорожное строительство
  uk: дорожнє будівництво
  tr: karayolu
  id: jalan raya
  el: οδοποιία
  fa: راهسازی
  ar: هندسة الطرق
  zh: 道路工程
  ja: 道路工学
maritime-transport:
  ddc: "387"
  broader: [transport]
  related: [marine-engineering]
  en: maritime transport; seaports
  de: Schifffahrt
  fr: transport maritime
  es: transporte marítimo
  pt: transporte marítimo
  it: trasporto marittimo
  nl: scheepvaart
  pl: żegluga
  ru: судоходство
  uk: судноплавство
  tr: denizcilik
  id: pelayaran
  el: ναυτιλία
  fa: کشتیرانی
  ar: نقل بحري
  zh: 航运
  ja: 海運
composite-materials:
  ddc: "620.118"
  broader: [materials-science]
  en: composite materials
  de: Verbundwerkstoff
  fr: matériaux composites
  es: materiales compuestos
  pt: compósitos
  it: materiali compositi
  nl: composieten
  pl: kompozyty
  ru: композиционные материалы
  uk: композиційні матеріали
  tr: kompozit
  id: komposit
  el: σύνθετα υλικά
  fa: کامپوزیت
  ar: مواد مركبة
  zh: 复合材料
  ja: 複合材料
corrosion:
  ddc: "620.1122"
  broader: [materials-science]
  en: corrosion
  de: Korrosion
  fr: corrosion
  es: corrosión
  pt: corrosão
  it: corrosione
  nl: corrosie
  pl: korozja
  ru: коррозия
  uk: корозія
  tr: korozyon
  id: korosi
  el: διάβρωση μετάλλων
  fa: خوردگی
  ar: تآكل المعادن
  zh: 腐蚀
  ja: 腐食
welding:
  ddc: "671.52"
  broader: [manufacturing]
  en: welding
  de: Schweißtechnik
  fr: soudage
  es: soldadura
  pt: soldagem
  it: saldatura
  nl: lastechniek
  pl: spawalnictwo
  ru: сварка
  uk: зварювання
  tr: kaynakçılık
  id: pengelasan
  el: συγκόλληση
  fa: جوشکاری
  ar: لحام
  zh: 焊接
  ja: 溶接
tribology:
  ddc: "621.89"
  broader: [mechanical-engineering]
  en: tribology; lubrication
  de: Tribologie
  fr: tribologie
  es: tribología
  pt: tribologia
  it: tribologia
  nl: tribologie
  pl: tribologia
  ru: трибология
  uk: трибологія
  tr: triboloji
  id: tribologi
  el: τριβολογία
  fa: تریبولوژی
  ar: علم الاحتكاك
  zh: 摩擦学
  ja: トライボロジー
bioenergy:
  ddc: "662.88"
  broader: [renewable-energy]
  en: bioenergy; biofuels
  de: Bioenergie
  fr: biocarburant
  es: biocombustible
  pt: biocombustível
  it: biocarburante
  nl: biobrandstof
  pl: biopaliwa
  ru: биотопливо
  uk: біопаливо
  tr: biyoyakıt
  id: bioenergi
  el: βιοκαύσιμα
  fa: سوخت زیستی
  ar: وقود حيوي
  zh: 生物燃料
  ja: バイオ燃料
energy-storage:
  ddc: "621.3126"
  broader: [energy]
  en: energy storage; batteries
  de: Energiespeicher
  fr: stockage d'énergie
  es: almacenamiento de energía
  pt: armazenamento de energia
  it: accumulo di energia
  nl: energieopslag
  pl: magazynowanie energii
  ru: накопители энергии
  uk: накопичувачі енергії
  tr: enerji depolama
  id: penyimpanan energi
  el: αποθήκευση ενέργειας
  fa: ذخیره انرژی
  ar: تخزين الطاقة
  zh: 储能
  ja: 蓄電池
fire-safety:
  ddc: "628.92"
  broader: [engineering]
  en: fire safety; fire protection
  de: Brandschutz
  fr: sécurité incendie
  es: protección contra incendios
  pt: segurança contra incêndio
  it: sicurezza antincendio
  nl: brandveiligheid
  pl: ochrona przeciwpożarowa
  ru: пожарная безопасность
  uk: пожежна безпека
  tr: yangın güvenliği
  id: proteksi kebakaran
  el: πυροπροστασία
  fa: ایمنی حریق
  ar: مكافحة الحرائق
  zh: 消防
  ja: 防火
history-of-technology:
  ddc: "609"
  broader: [technology, history]
  en: history of technology
  de: Technikgeschichte
  fr: histoire des techniques
  es: historia de la tecnología
  pt: história da tecnologia
  it: storia della tecnologia
  nl: techniekgeschiedenis
  pl: historia techniki
  ru: история техники
  uk: історія техніки
  tr: teknoloji tarihi
  id: sejarah teknologi
  el: ιστορία της τεχνολογίας
  fa: تاریخ فناوری
  ar: تاريخ التكنولوجيا
  zh: 技术史
  ja: 技術史
