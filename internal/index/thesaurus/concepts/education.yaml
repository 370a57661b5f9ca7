# Education.
# Model-written, and not reviewed by a librarian. The format is in README.md.
education:
  ddc: "370"
  broader: [social-sciences]
  en: education; educational; pedagogy; pedagogical; teaching
  de: Erziehungswissenschaft; Pädagogik; Bildung; Erziehung; pädagogisch; Bildungsforschung
  fr: éducation; éducatif; pédagogie; pédagogique; enseignement
  es: educación; educativo; pedagogía; pedagógico; enseñanza
  pt: educação; educacional; pedagogia; pedagógico; ensino
  it: educazione; educativo; pedagogia; istruzione; insegnamento
  nl: onderwijs; onderwijskunde; pedagogiek; opvoeding; educatie
  pl: edukacja; pedagogika; edukacyjny; pedagogiczny; oświata
  ru: образование; педагогика; образовательный; педагогический
  uk: освіта; педагогіка; освітній; педагогічний
  tr: eğitim; eğitim bilimleri; pedagoji; öğretim
  id: pendidikan; kependidikan; pedagogi; edukasi; tarbiyah
  el: εκπαίδευση; παιδαγωγική; εκπαιδευτικός
  fa: آموزش; علوم تربیتی; آموزشی; تعلیم و تربیت; آموزش و پرورش
  ar: تربية; تعليم; تربوي; تعليمي
  zh: 教育; 教育学; 教育學
  ja: 教育; 教育学
  ca: educació; pedagogia; ensenyament
  ro: educație; pedagogie; învățământ
  cs: vzdělávání; pedagogika
  hr: obrazovanje; odgoj; pedagogija
  sv: utbildning; pedagogik
  fi: kasvatustiede; koulutus
  hu: oktatás; pedagógia
  lt: švietimas; ugdymas; pedagogika
  keywords-en: learning; schools; schooling; students; educators; classroom; instruction; instructional; learners; pedagogic
  keywords-la: paedagogicus; didacticus; educationis
  keywords-es: aprendizaje; docente; docencia; escuela; escolar; aula
  keywords-pt: aprendizagem; docente; escola; escolar
  keywords-de: Schule; Lernen; Unterricht
  keywords-fr: apprentissage; école
  keywords-it: scuola; apprendimento
  keywords-id: pembelajaran
didactics:
  ddc: "371.3"
  broader: [education]
  en: didactics; teaching methods; instructional design
  de: Didaktik; Unterricht
  fr: didactique
  es: didáctica
  pt: didática
  it: didattica
  nl: didactiek
  pl: dydaktyka
  ru: дидактика; методика преподавания
  uk: дидактика; методика навчання
  tr: öğretim yöntemleri
  id: didaktik; metode pembelajaran
  el: διδακτική
  fa: روش تدریس
  ar: طرق التدريس
  zh: 教学法; 教學法
  ja: 教授法
curriculum:
  ddc: "375"
  broader: [education]
  en: curriculum; curricula; curriculum studies
  de: Lehrplan; Curriculum
  fr: programmes scolaires
  es: currículo; plan de estudios
  pt: currículo
  it: curricolo
  nl: leerplan
  pl: program nauczania
  ru: учебная программа
  uk: навчальна програма
  tr: müfredat; eğitim programları
  id: kurikulum
  el: αναλυτικό πρόγραμμα
  fa: برنامه درسی
  ar: مناهج دراسية
  zh: 课程论; 課程研究
  ja: カリキュラム; 教育課程
early-childhood-education:
  ddc: "372.21"
  broader: [education]
  en: early childhood education; preschool; kindergarten
  de: Frühpädagogik; frühkindliche Bildung; Kindergarten
  fr: éducation préscolaire; école maternelle
  es: educación infantil; preescolar
  pt: educação infantil; pré-escolar
  it: scuola dell'infanzia
  nl: kleuteronderwijs
  pl: edukacja przedszkolna; przedszkole
  ru: дошкольное образование; дошкольный
  uk: дошкільна освіта; дошкільний
  tr: okul öncesi
  id: pendidikan anak usia dini; PAUD
  el: προσχολική εκπαίδευση
  fa: پیش‌دبستانی
  ar: رياض الأطفال
  zh: 学前教育; 幼兒教育
  ja: 幼児教育; 保育
primary-education:
  ddc: "372"
  broader: [education]
  en: primary education; elementary education; primary school; elementary school
  de: Grundschule; Primarstufe
  fr: enseignement primaire; école primaire
  es: educación primaria; educación básica
  pt: ensino fundamental; ensino básico
  it: scuola primaria
  nl: basisonderwijs
  pl: edukacja wczesnoszkolna; szkoła podstawowa
  ru: начальное образование; начальная школа
  uk: початкова освіта; початкова школа
  tr: ilköğretim; ilkokul
  id: pendidikan dasar; sekolah dasar
  el: πρωτοβάθμια εκπαίδευση
  fa: آموزش ابتدایی
  ar: تعليم ابتدائي
  zh: 小学教育; 初等教育
  ja: 初等教育; 小学校
secondary-education:
  ddc: "373"
  broader: [education]
  en: secondary education; secondary school; high school
  de: Sekundarstufe; Sekundarschule
  fr: enseignement secondaire; lycée
  es: educación secundaria; bachillerato
  pt: ensino médio; ensino secundário
  it: scuola secondaria
  nl: voortgezet onderwijs; secundair onderwijs
  pl: szkoła średnia
  ru: среднее образование; средняя школа
  uk: середня освіта
  tr: ortaöğretim; ortaokul
  id: pendidikan menengah; sekolah menengah
  el: δευτεροβάθμια εκπαίδευση
  fa: آموزش متوسطه
  ar: تعليم ثانوي
  zh: 中等教育; 中学教育
  ja: 中等教育; 高等学校
higher-education:
  ddc: "378"
  broader: [education]
  en: higher education; tertiary education; university teaching
  de: Hochschulbildung; Hochschulforschung; Hochschuldidaktik
  fr: enseignement supérieur
  es: educación superior; docencia universitaria
  pt: ensino superior; educação superior
  it: istruzione superiore; didattica universitaria
  nl: hoger onderwijs
  pl: szkolnictwo wyższe
  ru: высшее образование
  uk: вища освіта
  tr: yükseköğretim
  id: pendidikan tinggi
  el: τριτοβάθμια εκπαίδευση; ανώτατη εκπαίδευση
  fa: آموزش عالی
  ar: تعليم عالي
  zh: 高等教育
  ja: 高等教育; 大学教育
adult-education:
  ddc: "374"
  broader: [education]
  en: adult education; lifelong learning; continuing education
  de: Erwachsenenbildung; Weiterbildung
  fr: éducation des adultes; formation continue
  es: educación de adultos; educación permanente
  pt: educação de adultos; educação de jovens e adultos
  it: educazione degli adulti
  nl: volwasseneneducatie
  pl: edukacja dorosłych; andragogika
  ru: образование взрослых; непрерывное образование
  uk: освіта дорослих
  tr: yetişkin eğitimi; hayat boyu öğrenme
  id: pendidikan orang dewasa; pendidikan nonformal
  el: εκπαίδευση ενηλίκων; διά βίου μάθηση
  fa: آموزش بزرگسالان
  ar: تعليم الكبار
  zh: 成人教育; 终身学习
  ja: 生涯学習; 成人教育
vocational-education:
  ddc: "370.113"
  broader: [education]
  en: vocational education; vocational training
  de: Berufsbildung; Berufspädagogik
  fr: formation professionnelle
  es: formación profesional
  pt: educação profissional
  it: formazione professionale
  nl: beroepsonderwijs
  pl: kształcenie zawodowe
  ru: профессиональное образование
  uk: професійна освіта
  tr: mesleki eğitim
  id: pendidikan vokasi; pendidikan kejuruan
  el: επαγγελματική εκπαίδευση
  fa: آموزش فنی و حرفه‌ای
  ar: تعليم مهني
  zh: 职业教育; 技職教育
  ja: 職業教育
special-education:
  ddc: "371.9"
  broader: [education]
  en: special education; inclusive education; special needs
  de: Sonderpädagogik; Heilpädagogik; inklusive Bildung
  fr: éducation spécialisée; éducation inclusive
  es: educación especial; educación inclusiva
  pt: educação especial; educação inclusiva
  it: pedagogia speciale
  nl: speciaal onderwijs; orthopedagogiek
  pl: pedagogika specjalna; edukacja włączająca
  ru: специальная педагогика; инклюзивное образование; дефектология
  uk: спеціальна освіта; інклюзивна освіта
  tr: özel eğitim
  id: pendidikan khusus; pendidikan inklusif
  el: ειδική αγωγή
  fa: آموزش استثنایی
  ar: تربية خاصة
  zh: 特殊教育
  ja: 特別支援教育
teacher-education:
  ddc: "370.71"
  broader: [education]
  en: teacher education; teacher training; teachers
  de: Lehrerbildung; Lehrkräfte
  fr: formation des enseignants; enseignants
  es: formación docente; profesorado
  pt: formação de professores; formação docente
  it: formazione degli insegnanti; insegnanti
  nl: lerarenopleiding; leraren
  pl: kształcenie nauczycieli; nauczyciele
  ru: подготовка учителей; учителя
  uk: підготовка вчителів; вчителі
  tr: öğretmen eğitimi; öğretmen
  id: pendidikan guru; keguruan
  el: εκπαίδευση εκπαιδευτικών
  fa: تربیت معلم; معلمان
  ar: إعداد المعلمين
  zh: 教师教育; 師資培育
  ja: 教員養成; 教師教育
educational-technology:
  ddc: "371.33"
  broader: [education]
  en: educational technology; e-learning; distance education; online learning; distance learning
  de: Bildungstechnologie; E-Learning; Fernstudium; Mediendidaktik
  fr: technologie éducative; enseignement à distance
  es: tecnología educativa; educación a distancia
  pt: tecnologia educacional; educação a distância
  it: tecnologie didattiche; didattica a distanza
  nl: onderwijstechnologie; afstandsonderwijs
  pl: technologia edukacyjna; nauczanie zdalne
  ru: дистанционное обучение; электронное обучение
  uk: дистанційне навчання; електронне навчання
  tr: eğitim teknolojisi; uzaktan eğitim
  id: teknologi pendidikan; pembelajaran daring
  el: εκπαιδευτική τεχνολογία; εξ αποστάσεως εκπαίδευση
  fa: تکنولوژی آموزشی; یادگیری الکترونیکی
  ar: تكنولوجيا التعليم; تعليم إلكتروني
  zh: 教育技术; 远程教育; 數位學習
  ja: 教育工学; 遠隔教育; eラーニング
educational-policy:
  ddc: "379"
  broader: [education]
  en: educational policy; education policy; educational administration; educational management
  de: Bildungspolitik; Bildungsmanagement
  fr: politique éducative; administration scolaire
  es: política educativa; gestión educativa
  pt: política educacional; gestão escolar
  it: politica scolastica
  nl: onderwijsbeleid
  pl: polityka oświatowa
  ru: образовательная политика; управление образованием
  uk: освітня політика; управління освітою
  tr: eğitim politikası; eğitim yönetimi
  id: kebijakan pendidikan; manajemen pendidikan
  el: εκπαιδευτική πολιτική
  fa: مدیریت آموزشی
  ar: سياسة تعليمية; إدارة تربوية
  zh: 教育政策; 教育管理
  ja: 教育政策; 教育行政
science-education:
  ddc: "507"
  broader: [education]
  related: [natural-sciences]
  en: science education; science teaching; STEM education
  de: Naturwissenschaftsdidaktik
  fr: didactique des sciences
  es: enseñanza de las ciencias
  pt: ensino de ciências
  it: didattica delle scienze
  nl: natuurwetenschappelijk onderwijs
  pl: edukacja przyrodnicza
  ru: естественнонаучное образование
  uk: природнича освіта
  tr: fen eğitimi
  id: pendidikan sains; pendidikan IPA
  el: διδακτική των φυσικών επιστημών
  fa: آموزش علوم
  ar: تدريس العلوم
  zh: 科学教育; 科學教育
  ja: 理科教育; 科学教育
mathematics-education:
  ddc: "510.7"
  broader: [education, mathematics]
  en: mathematics education; mathematics teaching
  de: Mathematikdidaktik; Mathematikunterricht
  fr: didactique des mathématiques
  es: educación matemática
  pt: educação matemática
  it: didattica della matematica
  nl: wiskundeonderwijs
  pl: dydaktyka matematyki
  ru: математическое образование
  uk: математична освіта
  tr: matematik eğitimi
  id: pendidikan matematika
  el: διδακτική των μαθηματικών
  fa: آموزش ریاضی
  ar: تدريس الرياضيات
  zh: 数学教育; 數學教育
  ja: 数学教育
religious-education:
  ddc: "207"
  broader: [education, religion]
  en: religious education; Islamic education; Christian education
  de: Religionspädagogik; Religionsunterricht
  fr: enseignement religieux; catéchèse
  es: educación religiosa; catequesis
  pt: ensino religioso; catequese
  it: educazione religiosa; catechesi
  nl: godsdienstonderwijs
  pl: edukacja religijna; katechetyka
  ru: религиозное образование
  uk: релігійна освіта
  tr: din eğitimi
  id: pendidikan agama; pendidikan Islam; pesantren
  el: θρησκευτική αγωγή
  fa: تربیت دینی; تربیت اسلامی
  ar: تربية دينية; تربية إسلامية
  zh: 宗教教育
  ja: 宗教教育
civic-education:
  ddc: "370.115"
  broader: [education]
  en: civic education; citizenship education; civics
  de: politische Bildung
  fr: éducation civique
  es: educación cívica; educación ciudadana
  pt: educação para a cidadania
  it: educazione civica
  nl: burgerschapsonderwijs
  pl: edukacja obywatelska
  ru: гражданское образование
  uk: громадянська освіта
  tr: vatandaşlık eğitimi
  id: pendidikan kewarganegaraan
  el: αγωγή του πολίτη
  fa: تربیت شهروندی
  ar: تربية مدنية
  zh: 公民教育
  ja: 公民教育; シティズンシップ教育
literacy:
  ddc: "372.6"
  broader: [education]
  en: literacy; reading instruction
  de: Alphabetisierung; Leseförderung
  fr: alphabétisation; littératie
  es: alfabetización; lectoescritura
  pt: alfabetização; letramento
  it: alfabetizzazione
  nl: geletterdheid
  pl: alfabetyzacja
  ru: грамотность
  uk: грамотність
  tr: okuryazarlık
  id: literasi
  el: γραμματισμός
  fa: سوادآموزی
  ar: محو الأمية
  zh: 识字; 識字
  ja: リテラシー; 識字
