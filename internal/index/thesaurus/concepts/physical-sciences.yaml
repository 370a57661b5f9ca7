# The natural sciences, astronomy, physics and chemistry.
# Model-written, and not reviewed by a librarian. The format is in README.md.
natural-sciences:
  ddc: "500"
  en: natural sciences; exact sciences
  de: Naturwissenschaft; naturwissenschaftlich
  fr: sciences naturelles; sciences exactes
  es: ciencias naturales; ciencias exactas
  pt: ciências naturais; ciências exatas
  it: scienze naturali
  nl: natuurwetenschap
  pl: nauki przyrodnicze; nauki ścisłe
  ru: естественные науки; естествознание
  uk: природничі науки; природознавство
  tr: doğa bilimleri; fen bilimleri
  id: ilmu pengetahuan alam; MIPA
  el: φυσικές επιστήμες; θετικές επιστήμες
  fa: علوم طبیعی; علوم پایه
  ar: علوم طبيعية
  zh: 自然科学; 自然科學
  ja: 自然科学; 理学
natural-history:
  ddc: "508"
  broader: [natural-sciences]
  related: [biology]
  en: natural history
  de: Naturkunde; Naturgeschichte
  fr: histoire naturelle
  es: historia natural
  pt: história natural
  it: storia naturale
  nl: natuurlijke historie
  pl: historia naturalna
  ru: естественная история
  uk: природнича історія
  tr: doğa tarihi
  id: sejarah alam
  el: φυσική ιστορία
  fa: تاریخ طبیعی
  ar: تاريخ طبيعي
  zh: 博物学
  ja: 自然史; 博物学
history-of-science:
  ddc: "509"
  broader: [natural-sciences, history]
  en: history of science
  de: Wissenschaftsgeschichte
  fr: histoire des sciences
  es: historia de la ciencia
  pt: história da ciência
  it: storia della scienza
  nl: wetenschapsgeschiedenis
  pl: historia nauki
  ru: история науки
  uk: історія науки
  tr: bilim tarihi
  id: sejarah sains
  el: ιστορία της επιστήμης
  fa: تاریخ علم
  ar: تاريخ العلوم
  zh: 科学史
  ja: 科学史
astronomy:
  ddc: "520"
  broader: [natural-sciences]
  en: astronomy; astronomical
  de: Astronomie; astronomisch; Sternwarte
  fr: astronomie; astronomique
  es: astronomía; astronómico
  pt: astronomia; astronômico
  it: astronomia; astronomico
  nl: sterrenkunde; astronomie
  pl: astronomia; astronomiczny
  ru: астрономия; астрономический
  uk: астрономія; астрономічний
  tr: astronomi; gökbilim
  id: astronomi; ilmu falak
  el: αστρονομία
  fa: نجوم; اخترشناسی
  ar: علم الفلك; فلكي
  zh: 天文学; 天文
  ja: 天文学; 天文
  keywords-en: galaxies; stellar; telescopes; observatory; space science
  keywords-la: astronomicus
astrophysics:
  ddc: "523.01"
  broader: [astronomy, physics]
  en: astrophysics; astrophysical
  de: Astrophysik
  fr: astrophysique
  es: astrofísica
  pt: astrofísica
  it: astrofisica
  nl: astrofysica
  pl: astrofizyka
  ru: астрофизика
  uk: астрофізика
  tr: astrofizik
  id: astrofisika
  el: αστροφυσική
  fa: اخترفیزیک
  ar: فيزياء فلكية
  zh: 天体物理
  ja: 宇宙物理学
cosmology:
  ddc: "523.1"
  broader: [astronomy]
  en: cosmology
  de: Kosmologie
  fr: cosmologie
  es: cosmología
  pt: cosmologia
  it: cosmologia
  nl: kosmologie
  pl: kosmologia
  ru: космология
  uk: космологія
  tr: kozmoloji
  id: kosmologi
  el: κοσμολογία
  fa: کیهان‌شناسی
  ar: علم الكون
  zh: 宇宙学
  ja: 宇宙論
planetary-science:
  ddc: "523.4"
  broader: [astronomy]
  en: planetary science; planets; solar system
  de: Planetologie; Sonnensystem
  fr: planétologie; système solaire
  es: planetología
  pt: planetologia
  it: planetologia
  nl: planetologie
  pl: planetologia
  ru: планетология
  uk: планетологія
  tr: gezegen bilimi
  id: tata surya
  el: ηλιακό σύστημα
  fa: علوم سیاره‌ای
  ar: علم الكواكب
  zh: 行星科学
  ja: 惑星科学
physics:
  ddc: "530"
  broader: [natural-sciences]
  en: physics; physicist
  de: Physik; physikalisch
  fr: physique
  es: física
  pt: física
  it: fisica
  nl: natuurkunde; fysica
  pl: fizyka
  ru: физика
  uk: фізика
  tr: fizik
  id: fisika
  el: φυσική
  fa: فیزیک
  ar: فيزياء; فيزيائي
  zh: 物理学; 物理; 物理學
  ja: 物理学; 物理
  ca: física
  ro: fizică
  cs: fyzika
  hr: fizika
  sv: fysik
  fi: fysiikka
  hu: fizika
  lt: fizika
  keywords-en: physical sciences; physical review
  keywords-la: physicus
quantum-physics:
  ddc: "530.12"
  broader: [physics]
  en: quantum physics; quantum mechanics; quantum
  de: Quantenphysik; Quantenmechanik
  fr: physique quantique; quantique
  es: física cuántica; cuántico
  pt: física quântica; quântico
  it: meccanica quantistica
  nl: kwantummechanica
  pl: mechanika kwantowa
  ru: квантовая физика; квантовый
  uk: квантова фізика
  tr: kuantum
  id: kuantum
  el: κβαντική φυσική
  fa: کوانتوم
  ar: ميكانيكا الكم
  zh: 量子力学; 量子
  ja: 量子力学; 量子
condensed-matter:
  ddc: "530.41"
  broader: [physics]
  related: [materials-science]
  en: condensed matter; solid state physics
  de: Festkörperphysik
  fr: matière condensée
  es: materia condensada
  pt: matéria condensada
  it: materia condensata
  nl: vastestoffysica
  pl: fizyka ciała stałego
  ru: физика твердого тела
  uk: фізика твердого тіла
  tr: katıhal fiziği
  id: fisika zat padat
  el: συμπυκνωμένη ύλη
  fa: ماده چگال
  ar: فيزياء الجوامد
  zh: 凝聚态物理
  ja: 物性物理学
plasma-physics:
  ddc: "530.44"
  broader: [physics]
  en: plasma physics
  de: Plasmaphysik
  fr: physique des plasmas
  es: física del plasma
  pt: física de plasmas
  it: fisica del plasma
  nl: plasmafysica
  pl: fizyka plazmy
  ru: физика плазмы
  uk: фізика плазми
  tr: plazma fiziği
  id: fisika plasma
  el: φυσική πλάσματος
  fa: فیزیک پلاسما
  ar: فيزياء البلازما
  zh: 等离子体物理
  ja: プラズマ物理学
mechanics:
  ddc: "531"
  broader: [physics]
  en: mechanics
  de: Mechanik
  fr: mécanique classique
  es: mecánica clásica
  pt: mecânica clássica
  it: meccanica classica
  nl: mechanica
  pl: mechanika
  ru: механика
  uk: механіка
  tr: klasik mekanik
  id: mekanika
  el: κλασική μηχανική
  fa: مکانیک کلاسیک
  ar: ميكانيكا
  zh: 力学; 力學
  ja: 力学
fluid-mechanics:
  ddc: "532"
  broader: [mechanics]
  en: fluid mechanics; fluid dynamics; hydrodynamics
  de: Strömungsmechanik
  fr: mécanique des fluides
  es: mecánica de fluidos
  pt: mecânica dos fluidos
  it: fluidodinamica
  nl: stromingsleer
  pl: mechanika płynów
  ru: гидродинамика
  uk: гідродинаміка
  tr: akışkanlar mekaniği
  id: mekanika fluida
  el: ρευστομηχανική
  fa: مکانیک سیالات
  ar: ميكانيكا الموائع
  zh: 流体力学
  ja: 流体力学
acoustics:
  ddc: "534"
  broader: [physics]
  en: acoustics
  de: Akustik
  fr: acoustique
  es: acústica
  pt: acústica
  it: acustica
  nl: akoestiek
  pl: akustyka
  ru: акустика
  uk: акустика
  tr: akustik
  id: akustika
  el: ακουστική
  fa: آکوستیک
  ar: علم الصوت
  zh: 声学; 聲學
  ja: 音響学
optics:
  ddc: "535"
  broader: [physics]
  en: optics; photonics; lasers
  de: Optik; Photonik
  fr: optique; photonique
  es: óptica; fotónica
  pt: óptica; fotônica
  it: ottica; fotonica
  nl: optica
  pl: optyka
  ru: оптика; фотоника
  uk: оптика
  tr: optik
  id: optika
  el: οπτική
  fa: اپتیک
  ar: بصريات
  zh: 光学; 光學
  ja: 光学
  keywords-en: optical; optoelectronics; photonic
thermodynamics:
  ddc: "536"
  broader: [physics]
  en: thermodynamics; heat transfer
  de: Thermodynamik
  fr: thermodynamique
  es: termodinámica
  pt: termodinâmica
  it: termodinamica
  nl: thermodynamica
  pl: termodynamika
  ru: термодинамика
  uk: термодинаміка
  tr: termodinamik
  id: termodinamika
  el: θερμοδυναμική
  fa: ترمودینامیک
  ar: ديناميكا حرارية
  zh: 热力学
  ja: 熱力学
electromagnetism:
  ddc: "537"
  broader: [physics]
  en: electromagnetism; magnetism; electrodynamics
  de: Elektromagnetismus; Magnetismus
  fr: électromagnétisme
  es: electromagnetismo
  pt: eletromagnetismo
  it: elettromagnetismo
  nl: elektromagnetisme
  pl: elektromagnetyzm
  ru: электромагнетизм
  uk: електромагнетизм
  tr: elektromanyetizma
  id: elektromagnetisme
  el: ηλεκτρομαγνητισμός
  fa: الکترومغناطیس
  ar: كهرومغناطيسية
  zh: 电磁学
  ja: 電磁気学
nuclear-physics:
  ddc: "539.7"
  broader: [physics]
  en: nuclear physics; atomic physics
  de: Kernphysik; Atomphysik
  fr: physique nucléaire
  es: física nuclear
  pt: física nuclear
  it: fisica nucleare
  nl: kernfysica
  pl: fizyka jądrowa
  ru: ядерная физика
  uk: ядерна фізика
  tr: nükleer fizik
  id: fisika nuklir
  el: πυρηνική φυσική
  fa: فیزیک هسته‌ای
  ar: فيزياء نووية
  zh: 核物理
  ja: 原子核物理学
particle-physics:
  ddc: "539.72"
  broader: [physics]
  related: [nuclear-physics]
  en: particle physics; high energy physics
  de: Teilchenphysik; Hochenergiephysik
  fr: physique des particules
  es: física de partículas
  pt: física de partículas
  it: fisica delle particelle
  nl: deeltjesfysica
  pl: fizyka cząstek
  ru: физика высоких энергий
  uk: фізика високих енергій
  tr: parçacık fiziği
  id: fisika partikel
  el: σωματιδιακή φυσική
  fa: فیزیک ذرات
  ar: فيزياء الجسيمات
  zh: 粒子物理; 高能物理
  ja: 素粒子物理学
chemistry:
  ddc: "540"
  broader: [natural-sciences]
  related: [chemical-engineering]
  en: chemistry; chemical; chemical sciences
  de: Chemie; chemisch
  fr: chimie; chimique
  es: química; químico
  pt: química; químico
  it: chimica; chimico
  nl: scheikunde; chemie; chemisch
  pl: chemia; chemiczny
  ru: химия; химический
  uk: хімія; хімічний
  tr: kimya; kimyasal
  id: kimia
  el: χημεία; χημικός
  fa: شیمی; شیمیایی
  ar: كيمياء; كيميائي
  zh: 化学; 化學
  ja: 化学
  ca: química
  ro: chimie
  cs: chemie; chemický
  hr: kemija; hemija
  sv: kemi
  fi: kemia
  hu: kémia
  lt: chemija
  keywords-en: chemists; molecules; chem; reagents
  keywords-la: chemicus; chimicus
physical-chemistry:
  ddc: "541"
  broader: [chemistry]
  en: physical chemistry
  de: physikalische Chemie
  fr: chimie physique
  es: fisicoquímica
  pt: físico-química
  it: chimica fisica
  nl: fysische chemie
  pl: chemia fizyczna
  ru: физическая химия
  uk: фізична хімія
  tr: fizikokimya
  id: kimia fisik
  el: φυσικοχημεία
  fa: شیمی فیزیک
  ar: كيمياء فيزيائية
  zh: 物理化学
  ja: 物理化学
electrochemistry:
  ddc: "541.37"
  broader: [physical-chemistry]
  en: electrochemistry; electrochemical
  de: Elektrochemie
  fr: électrochimie
  es: electroquímica
  pt: eletroquímica
  it: elettrochimica
  nl: elektrochemie
  pl: elektrochemia
  ru: электрохимия
  uk: електрохімія
  tr: elektrokimya
  id: elektrokimia
  el: ηλεκτροχημεία
  fa: الکتروشیمی
  ar: كيمياء كهربائية
  zh: 电化学
  ja: 電気化学
catalysis:
  ddc: "541.395"
  broader: [physical-chemistry]
  en: catalysis
  de: Katalyse
  fr: catalyse
  es: catálisis
  pt: catálise
  it: catalisi
  nl: katalyse
  pl: kataliza
  ru: катализ
  uk: каталіз
  tr: kataliz
  id: katalisis
  el: κατάλυση
  fa: کاتالیز
  ar: تحفيز كيميائي
  zh: 催化
  ja: 触媒
analytical-chemistry:
  ddc: "543"
  broader: [chemistry]
  en: analytical chemistry
  de: analytische Chemie
  fr: chimie analytique
  es: química analítica
  pt: química analítica
  it: chimica analitica
  nl: analytische chemie
  pl: chemia analityczna
  ru: аналитическая химия
  uk: аналітична хімія
  tr: analitik kimya
  id: kimia analitik
  el: αναλυτική χημεία
  fa: شیمی تجزیه
  ar: كيمياء تحليلية
  zh: 分析化学
  ja: 分析化学
  keywords-en: analytical methods; chemometrics
spectroscopy:
  ddc: "543.5"
  broader: [analytical-chemistry]
  en: spectroscopy; spectrometry
  de: Spektroskopie
  fr: spectroscopie
  es: espectroscopia
  pt: espectroscopia
  it: spettroscopia
  nl: spectroscopie
  pl: spektroskopia
  ru: спектроскопия
  uk: спектроскопія
  tr: spektroskopi
  id: spektroskopi
  el: φασματοσκοπία
  fa: طیف‌سنجی
  ar: مطيافية
  zh: 光谱学
  ja: 分光学
inorganic-chemistry:
  ddc: "546"
  broader: [chemistry]
  en: inorganic chemistry
  de: anorganische Chemie
  fr: chimie inorganique
  es: química inorgánica
  pt: química inorgânica
  it: chimica inorganica
  nl: anorganische chemie
  pl: chemia nieorganiczna
  ru: неорганическая химия
  uk: неорганічна хімія
  tr: anorganik kimya
  id: kimia anorganik
  el: ανόργανη χημεία
  fa: شیمی معدنی
  ar: كيمياء غير عضوية
  zh: 无机化学
  ja: 無機化学
organic-chemistry:
  ddc: "547"
  broader: [chemistry]
  en: organic chemistry
  de: organische Chemie
  fr: chimie organique
  es: química orgánica
  pt: química orgânica
  it: chimica organica
  nl: organische chemie
  pl: chemia organiczna
  ru: органическая химия
  uk: органічна хімія
  tr: organik kimya
  id: kimia organik
  el: οργανική χημεία
  fa: شیمی آلی
  ar: كيمياء عضوية
  zh: 有机化学
  ja: 有機化学
  keywords-en: organic synthesis; heterocyclic; natural products; organometallic
polymers:
  ddc: "547.7"
  broader: [chemistry, materials-science]
  en: polymers; plastics
  de: Polymer; Kunststoff
  fr: polymère
  es: polímero
  pt: polímero
  it: polimero
  nl: polymeer
  pl: polimer
  ru: полимер
  uk: полімер
  tr: polimer
  id: polimer
  el: πολυμερή
  fa: پلیمر
  ar: بوليمرات
  zh: 高分子; 聚合物
  ja: 高分子
crystallography:
  ddc: "548"
  broader: [chemistry]
  related: [mineralogy]
  en: crystallography
  de: Kristallographie
  fr: cristallographie
  es: cristalografía
  pt: cristalografia
  it: cristallografia
  nl: kristallografie
  pl: krystalografia
  ru: кристаллография
  uk: кристалографія
  tr: kristalografi
  id: kristalografi
  el: κρυσταλλογραφία
  fa: بلورشناسی
  ar: علم البلورات
  zh: 晶体学
  ja: 結晶学
