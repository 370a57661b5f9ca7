# Philosophy and psychology.
# Model-written, and not reviewed by a librarian. The format is in README.md.
philosophy:
  ddc: "100"
  en: philosophy; philosophical; philosopher
  de: Philosophie; philosophisch; Philosoph
  fr: philosophie; philosophique; philosophe
  es: filosofía; filosófico; filósofo
  pt: filosofia; filosófico; filósofo
  it: filosofia; filosofico; filosofo
  nl: filosofie; wijsbegeerte; filosofisch; wijsgerig
  pl: filozofia; filozoficzny; filozof
  ru: философия; философский; философ
  uk: філософія; філософський; філософ
  tr: felsefe; felsefi; filozof
  id: filsafat; filosofi; filosofis
  el: φιλοσοφία; φιλοσοφικός; φιλόσοφος
  fa: فلسفه; فلسفی; فیلسوف
  ar: فلسفة; فلسفي; فيلسوف
  zh: 哲学; 哲學
  ja: 哲学
  ca: filosofia
  ro: filosofie; filozofie
  cs: filosofie; filozofie
  hr: filozofija; filozofski
  sv: filosofi
  fi: filosofia
  hu: filozófia
  lt: filosofija
  keywords-en: ontology; hermeneutics; Kant; Hegel; Nietzsche; Plato; Aristotle; pragmatism; existentialism
  keywords-la: philosophicus; philosophia
  keywords-es: pensamiento
humanities:
  ddc: "001.3"
  related: [philosophy, literature, history, linguistics, arts]
  en: humanities; human sciences; liberal arts
  de: Geisteswissenschaften; geisteswissenschaftlich
  fr: sciences humaines; humanités
  es: humanidades; ciencias humanas
  pt: humanidades; ciências humanas
  it: scienze umane; studi umanistici
  nl: geesteswetenschappen
  pl: humanistyka; nauki humanistyczne
  ru: гуманитарные науки; гуманитаристика
  uk: гуманітарні науки; гуманітаристика
  tr: beşeri bilimler; insan bilimleri
  id: humaniora
  el: ανθρωπιστικές επιστήμες; ανθρωπιστικές σπουδές
  fa: علوم انسانی
  ar: علوم إنسانية; إنسانيات
  zh: 人文科学; 人文學; 人文学科
  ja: 人文科学; 人文学
  keywords-en: human studies
metaphysics:
  ddc: "110"
  broader: [philosophy]
  en: metaphysics; metaphysical
  de: Metaphysik; metaphysisch
  fr: métaphysique
  es: metafísica
  pt: metafísica
  it: metafisica
  nl: metafysica
  pl: metafizyka
  ru: метафизика
  uk: метафізика
  tr: metafizik
  id: metafisika
  el: μεταφυσική
  fa: متافیزیک; مابعدالطبیعه
  ar: ميتافيزيقا
  zh: 形而上学; 形上學
  ja: 形而上学
epistemology:
  ddc: "120"
  broader: [philosophy]
  en: epistemology; epistemological; theory of knowledge
  de: Erkenntnistheorie; Epistemologie
  fr: épistémologie; théorie de la connaissance
  es: epistemología
  pt: epistemologia
  it: epistemologia; gnoseologia
  nl: epistemologie; kennisleer
  pl: epistemologia; teoria poznania
  ru: эпистемология; гносеология
  uk: епістемологія; гносеологія
  tr: epistemoloji; bilgi felsefesi
  id: epistemologi
  el: επιστημολογία; γνωσιολογία
  fa: معرفت‌شناسی
  ar: نظرية المعرفة; إبستمولوجيا
  zh: 认识论; 知識論
  ja: 認識論
occultism:
  ddc: "130"
  broader: [philosophy]
  en: occultism; parapsychology; esotericism; astrology; witchcraft
  de: Okkultismus; Parapsychologie; Esoterik; Astrologie
  fr: occultisme; parapsychologie; ésotérisme; astrologie
  es: ocultismo; parapsicología; esoterismo; astrología
  pt: ocultismo; parapsicologia; esoterismo; astrologia
  it: occultismo; parapsicologia; esoterismo; astrologia
  nl: occultisme; parapsychologie; astrologie
  pl: okultyzm; parapsychologia; astrologia
  ru: оккультизм; парапсихология; астрология
  uk: окультизм; парапсихологія; астрологія
  tr: okültizm; parapsikoloji; astroloji
  id: okultisme; parapsikologi; astrologi
  el: αποκρυφισμός; παραψυχολογία; αστρολογία
  fa: علوم غریبه; فراروانشناسی
  ar: تنجيم; باراسيكولوجيا
  zh: 神秘学; 神秘學; 占星术
  ja: オカルト; 超心理学; 占星術
philosophical-schools:
  ddc: "140"
  broader: [philosophy]
  en: philosophical schools; schools of philosophy
  de: philosophische Schulen
  fr: écoles philosophiques
  es: escuelas filosóficas
  pt: escolas filosóficas
  it: scuole filosofiche
  nl: filosofische stromingen
  pl: kierunki filozoficzne
  ru: философские школы
  uk: філософські школи
  tr: felsefe akımları
  id: aliran filsafat
  el: φιλοσοφικές σχολές
  fa: مکاتب فلسفی
  ar: مذاهب فلسفية
  zh: 哲学流派; 哲學流派
  ja: 哲学学派
phenomenology:
  ddc: "142.7"
  broader: [philosophical-schools]
  en: phenomenology; phenomenological
  de: Phänomenologie
  fr: phénoménologie
  es: fenomenología
  pt: fenomenologia
  it: fenomenologia
  nl: fenomenologie
  pl: fenomenologia
  ru: феноменология
  uk: феноменологія
  tr: fenomenoloji
  id: fenomenologi
  el: φαινομενολογία
  fa: پدیدارشناسی
  ar: ظاهراتية; فينومينولوجيا
  zh: 现象学; 現象學
  ja: 現象学
logic:
  ddc: "160"
  broader: [philosophy]
  en: logic; philosophical logic
  de: Logik
  fr: logique
  es: lógica
  pt: lógica
  it: logica
  nl: logica
  pl: logika
  ru: логика
  uk: логіка
  tr: mantık
  id: logika
  el: λογική
  fa: منطق
  ar: علم المنطق
  zh: 逻辑学; 邏輯學
  ja: 論理学
ethics:
  ddc: "170"
  broader: [philosophy]
  en: ethics; ethical; moral philosophy; morality
  de: Ethik; ethisch; Moralphilosophie
  fr: éthique; philosophie morale
  es: ética; filosofía moral
  pt: ética; filosofia moral
  it: etica; filosofia morale
  nl: ethiek; ethisch
  pl: etyka; etyczny
  ru: этика; этический
  uk: етика; етичний
  tr: etik; ahlak
  id: etika; akhlak
  el: ηθική
  fa: اخلاق; اخلاقی
  ar: أخلاق; أخلاقيات
  zh: 伦理学; 倫理學; 伦理
  ja: 倫理学; 倫理
aesthetics:
  ddc: "111.85"
  broader: [philosophy]
  related: [arts]
  en: aesthetics; esthetics; philosophy of art
  de: Ästhetik
  fr: esthétique
  es: estética
  pt: estética
  it: estetica
  nl: esthetica
  pl: estetyka
  ru: эстетика
  uk: естетика
  tr: estetik
  id: estetika
  el: αισθητική
  fa: زیبایی‌شناسی
  ar: علم الجمال; جماليات
  zh: 美学; 美學
  ja: 美学
ancient-and-medieval-philosophy:
  ddc: "180"
  broader: [philosophy]
  related: [classical-studies]
  en: ancient and medieval philosophy; ancient philosophy; medieval philosophy; scholasticism
  de: antike Philosophie; Scholastik
  fr: philosophie antique; philosophie médiévale
  es: filosofía antigua; filosofía medieval
  pt: filosofia antiga; filosofia medieval
  it: filosofia antica; filosofia medievale
  nl: antieke filosofie; middeleeuwse filosofie
  pl: filozofia starożytna; filozofia średniowieczna
  ru: античная философия; средневековая философия
  uk: антична філософія; середньовічна філософія
  tr: ilkçağ felsefesi; ortaçağ felsefesi
  id: filsafat kuno; filsafat Yunani
  el: αρχαία φιλοσοφία; μεσαιωνική φιλοσοφία
  fa: فلسفه باستان; فلسفه یونان
  ar: فلسفة قديمة; فلسفة يونانية
  zh: 古代哲学; 古代哲學; 中世纪哲学
  ja: 古代哲学; 中世哲学
eastern-philosophy:
  ddc: "181"
  broader: [philosophy]
  en: Eastern philosophy; Chinese philosophy; Indian philosophy; Confucianism
  de: östliche Philosophie; Konfuzianismus
  fr: philosophie orientale; confucianisme
  es: filosofía oriental; confucianismo
  pt: filosofia oriental; confucionismo
  it: filosofia orientale; confucianesimo
  nl: oosterse filosofie; confucianisme
  pl: filozofia Wschodu; konfucjanizm
  ru: восточная философия; конфуцианство
  uk: східна філософія; конфуціанство
  tr: Doğu felsefesi; Konfüçyüsçülük
  id: filsafat Timur; Konfusianisme
  el: ανατολική φιλοσοφία
  fa: فلسفه شرق
  ar: فلسفة شرقية
  zh: 东方哲学; 東方哲學; 儒学; 儒學
  ja: 東洋哲学; 儒教
modern-philosophy:
  ddc: "190"
  broader: [philosophy]
  en: modern philosophy; contemporary philosophy
  de: Philosophie der Neuzeit; Gegenwartsphilosophie
  fr: philosophie moderne; philosophie contemporaine
  es: filosofía moderna; filosofía contemporánea
  pt: filosofia moderna; filosofia contemporânea
  it: filosofia moderna; filosofia contemporanea
  nl: moderne filosofie
  pl: filozofia nowożytna; filozofia współczesna
  ru: современная философия
  uk: сучасна філософія
  tr: modern felsefe; çağdaş felsefe
  id: filsafat modern
  el: νεότερη φιλοσοφία
  fa: فلسفه جدید; فلسفه معاصر
  ar: فلسفة حديثة; فلسفة معاصرة
  zh: 现代哲学; 現代哲學
  ja: 近代哲学; 現代哲学
philosophy-of-science:
  ddc: "501"
  broader: [philosophy]
  related: [epistemology]
  en: philosophy of science
  de: Wissenschaftstheorie; Wissenschaftsphilosophie
  fr: philosophie des sciences
  es: filosofía de la ciencia
  pt: filosofia da ciência
  it: filosofia della scienza
  nl: wetenschapsfilosofie
  pl: filozofia nauki
  ru: философия науки
  uk: філософія науки
  tr: bilim felsefesi
  id: filsafat ilmu
  el: φιλοσοφία της επιστήμης
  fa: فلسفه علم
  ar: فلسفة العلوم
  zh: 科学哲学; 科學哲學
  ja: 科学哲学
political-philosophy:
  ddc: "320.01"
  broader: [philosophy, political-science]
  en: political philosophy; political theory; political thought
  de: politische Philosophie; politische Theorie
  fr: philosophie politique; théorie politique
  es: filosofía política; teoría política
  pt: filosofia política; teoria política
  it: filosofia politica; pensiero politico
  nl: politieke filosofie
  pl: filozofia polityczna; myśl polityczna
  ru: политическая философия
  uk: політична філософія
  tr: siyaset felsefesi
  id: filsafat politik
  el: πολιτική φιλοσοφία
  fa: فلسفه سیاسی; اندیشه سیاسی
  ar: فلسفة سياسية; فكر سياسي
  zh: 政治哲学; 政治哲學
  ja: 政治哲学; 政治思想
psychology:
  ddc: "150"
  en: psychology; psychological; psychologist; behavioral sciences; behavioural sciences
  de: Psychologie; psychologisch; Psychologe
  fr: psychologie; psychologique; psychologue
  es: psicología; psicológico; psicólogo
  pt: psicologia; psicológico; psicólogo
  it: psicologia; psicologico; psicologo
  nl: psychologie; psychologisch; gedragswetenschappen
  pl: psychologia; psychologiczny; psycholog
  ru: психология; психологический; психолог
  uk: психологія; психологічний; психолог
  tr: psikoloji; psikolojik; davranış bilimleri
  id: psikologi; psikologis
  el: ψυχολογία; ψυχολογικός; ψυχολόγος
  fa: روانشناسی; روان‌شناسی; روانشناختی; علوم رفتاری
  ar: علم النفس; سيكولوجيا; علوم نفسية
  zh: 心理学; 心理學; 心理
  ja: 心理学; 心理; 行動科学
  ca: psicologia
  ro: psihologie
  cs: psychologie
  hr: psihologija; psihologijski
  sv: psykologi
  fi: psykologia
  hu: pszichológia
  lt: psichologija
  keywords-en: behavior; behaviour; behavioral; behavioural; personality; emotion; psychotherapy; neuropsychology; psychometrics
  keywords-la: psychologicus
  keywords-es: conducta; comportamiento
  keywords-pt: comportamento
psychoanalysis:
  ddc: "150.195"
  broader: [psychology]
  en: psychoanalysis; psychoanalytic
  de: Psychoanalyse
  fr: psychanalyse
  es: psicoanálisis
  pt: psicanálise
  it: psicoanalisi
  nl: psychoanalyse
  pl: psychoanaliza
  ru: психоанализ
  uk: психоаналіз
  tr: psikanaliz
  id: psikoanalisis
  el: ψυχανάλυση
  fa: روانکاوی
  ar: تحليل نفسي
  zh: 精神分析
  ja: 精神分析
cognitive-science:
  ddc: "153"
  broader: [psychology]
  en: cognitive science; cognitive psychology; cognition
  de: Kognitionswissenschaft; Kognition
  fr: sciences cognitives; psychologie cognitive; cognition
  es: ciencia cognitiva; psicología cognitiva; cognición
  pt: ciência cognitiva; psicologia cognitiva; cognição
  it: scienze cognitive; psicologia cognitiva
  nl: cognitiewetenschap; cognitie
  pl: kognitywistyka; psychologia poznawcza
  ru: когнитивистика; когнитивная психология
  uk: когнітивістика; когнітивна психологія
  tr: bilişsel bilim; bilişsel psikoloji
  id: ilmu kognitif; kognisi
  el: γνωσιακή επιστήμη; γνωστική ψυχολογία
  fa: علوم شناختی
  ar: علم النفس المعرفي
  zh: 认知科学; 認知科學
  ja: 認知科学; 認知心理学
developmental-psychology:
  ddc: "155"
  broader: [psychology]
  en: developmental psychology; child psychology; child development
  de: Entwicklungspsychologie; Kinderpsychologie
  fr: psychologie du développement
  es: psicología del desarrollo; desarrollo infantil
  pt: psicologia do desenvolvimento; desenvolvimento infantil
  it: psicologia dello sviluppo
  nl: ontwikkelingspsychologie
  pl: psychologia rozwojowa
  ru: возрастная психология; психология развития
  uk: вікова психологія
  tr: gelişim psikolojisi; çocuk gelişimi
  id: psikologi perkembangan
  el: αναπτυξιακή ψυχολογία
  fa: روانشناسی رشد
  ar: علم نفس النمو
  zh: 发展心理学; 發展心理學
  ja: 発達心理学
clinical-psychology:
  broader: [psychology]
  en: clinical psychology
  de: klinische Psychologie
  fr: psychologie clinique
  es: psicología clínica
  pt: psicologia clínica
  it: psicologia clinica
  nl: klinische psychologie
  pl: psychologia kliniczna
  ru: клиническая психология
  uk: клінічна психологія
  tr: klinik psikoloji
  id: psikologi klinis
  el: κλινική ψυχολογία
  fa: روانشناسی بالینی
  ar: علم النفس السريري
  zh: 临床心理学; 臨床心理學
  ja: 臨床心理学
social-psychology:
  ddc: "302"
  broader: [psychology, sociology]
  en: social psychology; psychosocial
  de: Sozialpsychologie
  fr: psychologie sociale
  es: psicología social
  pt: psicologia social
  it: psicologia sociale
  nl: sociale psychologie
  pl: psychologia społeczna
  ru: социальная психология
  uk: соціальна психологія
  tr: sosyal psikoloji
  id: psikologi sosial
  el: κοινωνική ψυχολογία
  fa: روانشناسی اجتماعی
  ar: علم النفس الاجتماعي
  zh: 社会心理学; 社會心理學
  ja: 社会心理学
educational-psychology:
  ddc: "370.15"
  broader: [psychology, education]
  en: educational psychology; school psychology
  de: pädagogische Psychologie
  fr: psychologie de l'éducation; psychopédagogie
  es: psicología educativa; psicopedagogía
  pt: psicologia da educação; psicopedagogia
  it: psicologia dell'educazione
  nl: onderwijspsychologie
  pl: psychologia wychowawcza
  ru: педагогическая психология
  uk: педагогічна психологія
  tr: eğitim psikolojisi
  id: psikologi pendidikan
  el: εκπαιδευτική ψυχολογία
  fa: روانشناسی تربیتی
  ar: علم النفس التربوي
  zh: 教育心理学; 教育心理學
  ja: 教育心理学
applied-psychology:
  ddc: "158"
  broader: [psychology]
  en: applied psychology; organizational psychology; occupational psychology
  de: angewandte Psychologie; Arbeitspsychologie
  fr: psychologie appliquée; psychologie du travail
  es: psicología aplicada; psicología organizacional
  pt: psicologia aplicada; psicologia organizacional
  it: psicologia applicata; psicologia del lavoro
  nl: toegepaste psychologie; arbeidspsychologie
  pl: psychologia stosowana; psychologia pracy
  ru: прикладная психология; психология труда
  uk: прикладна психологія
  tr: uygulamalı psikoloji
  id: psikologi terapan
  el: εφαρμοσμένη ψυχολογία
  fa: روانشناسی کاربردی
  ar: علم النفس التطبيقي
  zh: 应用心理学; 應用心理學
  ja: 応用心理学
counseling:
  ddc: "158.3"
  broader: [psychology]
  en: counseling; counselling
  de: psychologische Beratung
  fr: conseil psychologique
  es: orientación psicológica; consejería
  pt: aconselhamento
  it: consulenza psicologica
  nl: counseling
  pl: poradnictwo
  ru: психологическое консультирование
  uk: психологічне консультування
  tr: psikolojik danışma
  id: konseling
  el: συμβουλευτική
  fa: مشاوره
  ar: إرشاد نفسي
  zh: 心理咨询; 諮商
  ja: カウンセリング
