# Further branches of medicine and agriculture.
# Model-written, and not reviewed by a librarian. The format is in README.md.
medical-education:
  ddc: "610.71"
  broader: [medicine, education]
  en: medical education
  de: Medizinstudium
  fr: formation médicale
  es: educación médica
  pt: educação médica
  it: formazione medica
  nl: medisch onderwijs
  pl: edukacja medyczna
  ru: медицинское образование
  uk: медична освіта
  tr: tıp eğitimi
  id: pendidikan kedokteran
  el: ιατρική εκπαίδευση
  fa: آموزش پزشکی
  ar: تعليم طبي
  zh: 医学教育
  ja: 医学教育
clinical-trials:
  ddc: "610.724"
  broader: [medicine]
  en: clinical trials
  de: klinische Studie
  fr: essai clinique
  es: ensayo clínico
  pt: ensaio clínico
  it: sperimentazione clinica
  nl: klinische proef
  pl: badania kliniczne
  ru: клинические испытания
  uk: клінічні випробування
  tr: klinik araştırma
  id: uji klinis
  el: κλινικές δοκιμές
  fa: کارآزمایی بالینی
  ar: تجارب سريرية
  zh: 临床试验
  ja: 臨床試験
laboratory-medicine:
  ddc: "616.0756"
  broader: [medicine]
  en: laboratory medicine; clinical chemistry
  de: Labormedizin
  fr: biologie médicale
  es: laboratorio clínico
  pt: análises clínicas
  it: medicina di laboratorio
  nl: klinische chemie
  pl: diagnostyka laboratoryjna
  ru: лабораторная диагностика
  uk: лабораторна діагностика
  tr: klinik biyokimya
  id: laboratorium medis
  el: εργαστηριακή ιατρική
  fa: علوم آزمایشگاهی
  ar: طب المختبرات
  zh: 检验医学
  ja: 臨床検査
medical-genetics:
  ddc: "616.042"
  broader: [medicine, genetics]
  en: medical genetics; human genetics
  de: Humangenetik
  fr: génétique médicale
  es: genética médica
  pt: genética médica
  it: genetica medica
  nl: klinische genetica
  pl: genetyka kliniczna
  ru: медицинская генетика
  uk: медична генетика
  tr: tıbbi genetik
  id: genetika medis
  el: ιατρική γενετική
  fa: ژنتیک پزشکی
  ar: وراثة طبية
  zh: 医学遗传学
  ja: 遺伝医学
stem-cells:
  ddc: "616.02774"
  broader: [medicine, cell-biology]
  en: stem cells; regenerative medicine
  de: Stammzellen
  fr: cellules souches
  es: células madre
  pt: células-tronco
  it: cellule staminali
  nl: stamcellen
  pl: komórki macierzyste
  ru: стволовые клетки
  uk: стовбурові клітини
  tr: kök hücre
  id: sel punca
  el: βλαστοκύτταρα
  fa: سلول‌های بنیادی
  ar: خلايا جذعية
  zh: 干细胞
  ja: 幹細胞; 再生医療
histology:
  ddc: "611.018"
  broader: [anatomy]
  en: histology
  de: Histologie
  fr: histologie
  es: histología
  pt: histologia
  it: istologia
  nl: histologie
  pl: histologia
  ru: гистология
  uk: гістологія
  tr: histoloji
  id: histologi
  el: ιστολογία
  fa: بافت‌شناسی
  ar: علم الأنسجة
  zh: 组织学
  ja: 組織学
biomechanics:
  ddc: "612.76"
  broader: [physiology]
  en: biomechanics
  de: Biomechanik
  fr: biomécanique
  es: biomecánica
  pt: biomecânica
  it: biomeccanica
  nl: biomechanica
  pl: biomechanika
  ru: биомеханика
  uk: біомеханіка
  tr: biyomekanik
  id: biomekanika
  el: εμβιομηχανική
  fa: بیومکانیک
  ar: ميكانيكا حيوية
  zh: 生物力学
  ja: バイオメカニクス
radiotherapy:
  ddc: "615.842"
  broader: [oncology]
  related: [radiology]
  en: radiotherapy; radiation therapy
  de: Strahlentherapie
  fr: radiothérapie
  es: radioterapia
  pt: radioterapia
  it: radioterapia
  nl: radiotherapie
  pl: radioterapia
  ru: лучевая терапия
  uk: променева терапія
  tr: radyoterapi
  id: radioterapi
  el: ακτινοθεραπεία
  fa: پرتودرمانی
  ar: علاج إشعاعي
  zh: 放射治疗
  ja: 放射線治療
nuclear-medicine:
  ddc: "616.07575"
  broader: [radiology]
  en: nuclear medicine
  de: Nuklearmedizin
  fr: médecine nucléaire
  es: medicina nuclear
  pt: medicina nuclear
  it: medicina nucleare
  nl: nucleaire geneeskunde
  pl: medycyna nuklearna
  ru: ядерная медицина
  uk: ядерна медицина
  tr: nükleer tıp
  id: kedokteran nuklir
  el: πυρηνική ιατρική
  fa: پزشکی هسته‌ای
  ar: طب نووي
  zh: 核医学
  ja: 核医学
organ-transplantation:
  ddc: "617.954"
  broader: [surgery]
  en: organ transplantation
  de: Organtransplantation
  fr: greffe d'organes
  es: trasplante
  pt: transplante
  it: trapianto
  nl: orgaantransplantatie
  pl: transplantologia
  ru: трансплантология
  uk: трансплантологія
  tr: organ nakli
  id: transplantasi organ
  el: μεταμόσχευση
  fa: پیوند اعضا
  ar: زراعة الأعضاء
  zh: 器官移植
  ja: 臓器移植
cardiac-surgery:
  ddc: "617.412"
  broader: [surgery]
  related: [cardiology]
  en: cardiac surgery; heart surgery
  de: Herzchirurgie
  fr: chirurgie cardiaque
  es: cirugía cardíaca
  pt: cirurgia cardíaca
  it: cardiochirurgia
  nl: hartchirurgie
  pl: kardiochirurgia
  ru: кардиохирургия
  uk: кардіохірургія
  tr: kalp cerrahisi
  id: bedah jantung
  el: καρδιοχειρουργική
  fa: جراحی قلب
  ar: جراحة القلب
  zh: 心脏外科
  ja: 心臓外科
neonatology:
  ddc: "618.9201"
  broader: [pediatrics]
  en: neonatology; newborns; neonatal
  de: Neonatologie
  fr: néonatologie
  es: neonatología
  pt: neonatologia
  it: neonatologia
  nl: neonatologie
  pl: neonatologia
  ru: неонатология
  uk: неонатологія
  tr: neonatoloji
  id: neonatologi
  el: νεογνολογία
  fa: طب نوزادان
  ar: حديثي الولادة
  zh: 新生儿
  ja: 新生児
periodontics:
  ddc: "617.632"
  broader: [dentistry]
  en: periodontics; periodontology
  de: Parodontologie
  fr: parodontologie
  es: periodoncia
  pt: periodontia
  it: parodontologia
  nl: parodontologie
  pl: periodontologia
  ru: пародонтология
  uk: пародонтологія
  tr: periodontoloji
  id: periodonsia
  el: περιοδοντολογία
  fa: پریودنتولوژی
  ar: أمراض اللثة
  zh: 牙周病
  ja: 歯周病
audiology:
  ddc: "617.8"
  broader: [otorhinolaryngology]
  en: audiology; hearing loss
  de: Audiologie
  fr: audiologie
  es: audiología
  pt: audiologia
  it: audiologia
  nl: audiologie
  pl: audiologia
  ru: аудиология
  uk: аудіологія
  tr: odyoloji
  id: audiologi
  el: ακοολογία
  fa: شنوایی‌شناسی
  ar: علم السمع
  zh: 听力学
  ja: 聴覚医学
antibiotics:
  ddc: "615.329"
  broader: [pharmacology]
  related: [microbiology]
  en: antibiotics; antimicrobial resistance
  de: Antibiotika
  fr: antibiotique
  es: antibiótico
  pt: antibiótico
  it: antibiotico
  nl: antibiotica
  pl: antybiotyk
  ru: антибиотик
  uk: антибіотик
  tr: antibiyotik
  id: antibiotik
  el: αντιβιοτικά
  fa: آنتی‌بیوتیک
  ar: مضادات حيوية
  zh: 抗生素
  ja: 抗菌薬
breast-cancer:
  ddc: "616.99449"
  broader: [oncology]
  en: breast cancer
  de: Brustkrebs
  fr: cancer du sein
  es: cáncer de mama
  pt: câncer de mama
  it: tumore al seno
  nl: borstkanker
  pl: rak piersi
  ru: рак молочной железы
  uk: рак молочної залози
  tr: meme kanseri
  id: kanker payudara
  el: καρκίνος του μαστού
  fa: سرطان پستان
  ar: سرطان الثدي
  zh: 乳腺癌
  ja: 乳癌
leukemia:
  ddc: "616.99419"
  broader: [oncology, hematology]
  en: leukemia; leukaemia
  de: Leukämie
  fr: leucémie
  es: leucemia
  pt: leucemia
  it: leucemia
  nl: leukemie
  pl: białaczka
  ru: лейкоз
  uk: лейкемія
  tr: lösemi
  id: leukemia
  el: λευχαιμία
  fa: لوسمی
  ar: ابيضاض الدم
  zh: 白血病
  ja: 白血病
anemia:
  ddc: "616.152"
  broader: [hematology]
  en: anemia; anaemia
  de: Anämie
  fr: anémie
  es: anemia
  pt: anemia
  it: anemia
  nl: bloedarmoede
  pl: niedokrwistość
  ru: анемия
  uk: анемія
  tr: anemi
  id: anemia
  el: αναιμία
  fa: کم‌خونی
  ar: فقر الدم
  zh: 贫血
  ja: 貧血
parkinsons-disease:
  ddc: "616.833"
  broader: [neurology]
  en: Parkinson's disease; Parkinson disease
  de: Parkinson-Krankheit
  fr: maladie de Parkinson
  es: enfermedad de Parkinson
  pt: doença de Parkinson
  it: malattia di Parkinson
  nl: ziekte van Parkinson
  pl: choroba Parkinsona
  ru: болезнь Паркинсона
  uk: хвороба Паркінсона
  tr: Parkinson hastalığı
  id: penyakit Parkinson
  el: νόσος Πάρκινσον
  fa: پارکینسون
  ar: مرض باركنسون
  zh: 帕金森病
  ja: パーキンソン病
multiple-sclerosis:
  ddc: "616.834"
  broader: [neurology]
  en: multiple sclerosis
  de: multiple Sklerose
  fr: sclérose en plaques
  es: esclerosis múltiple
  pt: esclerose múltipla
  it: sclerosi multipla
  nl: multiple sclerose
  pl: stwardnienie rozsiane
  ru: рассеянный склероз
  uk: розсіяний склероз
  tr: multipl skleroz
  id: sklerosis multipel
  el: πολλαπλή σκλήρυνση
  fa: مولتیپل اسکلروزیس
  ar: تصلب متعدد
  zh: 多发性硬化
  ja: 多発性硬化症
dengue:
  ddc: "616.91852"
  broader: [infectious-diseases, tropical-medicine]
  en: dengue
  de: Denguefieber
  fr: dengue
  es: dengue
  pt: dengue
  it: dengue
  nl: knokkelkoorts
  pl: denga
  ru: денге
  uk: денге
  tr: dang humması
  id: demam berdarah
  el: δάγκειος πυρετός
  fa: تب دنگی
  ar: حمى الضنك
  zh: 登革热
  ja: デング熱
rice:
  ddc: "633.18"
  broader: [cereals]
  en: rice; rice farming
  de: Reisanbau
  fr: riziculture
  es: arroz
  pt: arroz
  it: risicoltura
  nl: rijst
  pl: ryż
  ru: рисоводство
  uk: рисівництво
  tr: çeltik
  id: padi
  el: ρύζι
  fa: برنج
  ar: محصول الأرز
  zh: 水稻
  ja: 稲作
wheat:
  ddc: "633.11"
  broader: [cereals]
  en: wheat
  de: Weizen
  fr: blé
  es: trigo
  pt: trigo
  it: frumento
  nl: tarwe
  pl: pszenica
  ru: пшеница
  uk: пшениця
  tr: buğday
  id: gandum
  el: σιτάρι
  fa: گندم
  ar: قمح
  zh: 小麦
  ja: 小麦
maize:
  ddc: "633.15"
  broader: [cereals]
  en: maize
  de: Maisanbau
  fr: culture du maïs
  es: maíz
  pt: milho
  it: granoturco
  nl: maïsteelt
  pl: kukurydza
  ru: кукуруза
  uk: кукурудза
  tr: mısır tarımı
  id: jagung
  el: αραβόσιτος
  fa: ذرت
  ar: ذرة صفراء
  zh: 玉米
  ja: トウモロコシ
fertilizers:
  ddc: "631.8"
  broader: [agronomy]
  related: [soil-science]
  en: fertilizers; fertilisers
  de: Düngung
  fr: engrais
  es: fertilizante
  pt: fertilizante; adubação
  it: fertilizzante
  nl: meststof
  pl: nawożenie
  ru: удобрение
  uk: добриво
  tr: gübre
  id: pupuk
  el: λιπάσματα
  fa: کود
  ar: أسمدة
  zh: 肥料
  ja: 肥料
pesticides:
  ddc: "632.95"
  broader: [plant-protection]
  en: pesticides
  de: Pestizid
  fr: pesticide
  es: plaguicida
  pt: agrotóxico; pesticida
  it: pesticida
  nl: pesticide
  pl: pestycydy
  ru: пестициды
  uk: пестициди
  tr: pestisit
  id: pestisida
  el: φυτοφάρμακα
  fa: آفت‌کش
  ar: مبيدات
  zh: 农药
  ja: 農薬
grasslands:
  ddc: "633.2"
  broader: [agronomy]
  related: [animal-husbandry]
  en: grasslands; pastures; rangelands
  de: Grünland
  fr: pâturage
  es: pastizales
  pt: pastagem
  it: pascoli
  nl: grasland
  pl: łąkarstwo
  ru: пастбища
  uk: пасовища
  tr: çayır mera
  id: padang penggembalaan
  el: βοσκότοποι
  fa: مرتع
  ar: مراعي
  zh: 草地
  ja: 草地
agroforestry:
  ddc: "634.99"
  broader: [forestry]
  en: agroforestry
  de: Agroforstwirtschaft
  fr: agroforesterie
  es: agroforestería
  pt: agrofloresta
  it: agroforestazione
  nl: boslandbouw
  pl: agroleśnictwo
  ru: агролесоводство
  uk: агролісівництво
  tr: tarımsal ormancılık
  id: agroforestri
  el: αγροδασοπονία
  fa: جنگل‌زراعی
  ar: حراجة زراعية
  zh: 农林复合
  ja: アグロフォレストリー
cattle:
  ddc: "636.2"
  broader: [animal-husbandry]
  en: cattle; bovine
  de: Rinder
  fr: bovins
  es: bovinos
  pt: bovinos
  it: bovini
  nl: rundvee
  pl: bydło
  ru: крупный рогатый скот
  uk: велика рогата худоба
  tr: sığır
  id: sapi
  el: βοοειδή
  fa: گاو
  ar: أبقار
  zh: 养牛
  ja: 肉用牛; 乳牛
animal-nutrition:
  ddc: "636.085"
  broader: [animal-husbandry]
  en: animal nutrition; animal feed
  de: Tierernährung
  fr: alimentation animale
  es: nutrición animal
  pt: nutrição animal
  it: alimentazione animale
  nl: diervoeding
  pl: żywienie zwierząt
  ru: кормление животных
  uk: годівля тварин
  tr: hayvan besleme
  id: pakan ternak
  el: ζωοτροφές
  fa: تغذیه دام
  ar: تغذية الحيوان
  zh: 饲料
  ja: 飼料
wildlife:
  ddc: "639.9"
  broader: [nature-conservation]
  related: [zoology]
  en: wildlife; wildlife management
  de: Wildtiere
  fr: faune sauvage
  es: fauna silvestre
  pt: fauna silvestre
  it: fauna selvatica
  nl: wildbeheer
  pl: dzikie zwierzęta
  ru: дикие животные
  uk: дикі тварини
  tr: yaban hayatı
  id: satwa liar
  el: άγρια ζωή
  fa: حیات وحش
  ar: حياة برية
  zh: 野生动物
  ja: 野生動物
agricultural-extension:
  ddc: "630.715"
  broader: [agriculture]
  en: agricultural extension
  de: Agrarberatung
  fr: vulgarisation agricole
  es: extensión agraria
  pt: extensão rural
  it: divulgazione agricola
  nl: landbouwvoorlichting
  pl: doradztwo rolnicze
  ru: сельскохозяйственное консультирование
  uk: сільськогосподарське дорадництво
  tr: tarımsal yayım
  id: penyuluhan pertanian
  el: γεωργικές εφαρμογές
  fa: ترویج کشاورزی
  ar: إرشاد زراعي
  zh: 农业推广
  ja: 農業普及
