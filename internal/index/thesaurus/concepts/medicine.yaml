# Medicine and the clinical specialties.
# Model-written, and not reviewed by a librarian. The format is in README.md.
medicine:
  ddc: "610"
  en: medicine; medical; health sciences; biomedical
  de: Medizin; medizinisch; Heilkunde
  fr: médecine; médical; sciences de la santé
  es: medicina; médico; ciencias de la salud
  pt: medicina; médico; ciências da saúde
  it: medicina; medico
  nl: geneeskunde; medisch
  pl: medycyna; medyczny; lekarski
  ru: медицина; медицинский
  uk: медицина; медичний
  tr: tıp; tıbbi; sağlık bilimleri
  id: kedokteran; medis; ilmu kesehatan
  el: ιατρική; ιατρικός
  fa: پزشکی; علوم پزشکی
  ar: طب; طبي
  zh: 医学; 醫學
  ja: 医学; 医療
  ca: medicina; mèdic
  ro: medicină; medical
  cs: lékařství; lékařský; medicína
  hr: medicina; medicinski
  sv: medicin; medicinsk
  fi: lääketiede
  hu: orvostudomány; orvosi
  lt: medicina
  keywords-en: clinical; clinics; patients; disease; therapy; therapeutic; diagnosis; diagnostic; biomedicine; physicians; case reports; hospital; medicinal; translational medicine
  keywords-la: medicus; medicinae; clinicus
  keywords-es: clínico; enfermedades; pacientes; ciencias de la salud
  keywords-pt: clínico; doenças; ciências da saúde
  keywords-de: klinisch; Klinik; Ärzte; Krankheiten
  keywords-fr: clinique; maladies
  keywords-it: clinico; malattie
  keywords-ru: клинический
  keywords-tr: klinik; hastanesi
history-of-medicine:
  ddc: "610.9"
  broader: [medicine, history]
  en: history of medicine; medical history
  de: Medizingeschichte
  fr: histoire de la médecine
  es: historia de la medicina
  pt: história da medicina
  it: storia della medicina
  nl: medische geschiedenis
  pl: historia medycyny
  ru: история медицины
  uk: історія медицини
  tr: tıp tarihi
  id: sejarah kedokteran
  el: ιστορία της ιατρικής
  fa: تاریخ پزشکی
  ar: تاريخ الطب
  zh: 医学史
  ja: 医学史
anatomy:
  ddc: "611"
  broader: [medicine]
  en: anatomy; anatomical
  de: Anatomie
  fr: anatomie
  es: anatomía
  pt: anatomia
  it: anatomia
  nl: anatomie
  pl: anatomia
  ru: анатомия
  uk: анатомія
  tr: anatomi
  id: anatomi
  el: ανατομία
  fa: آناتومی
  ar: علم التشريح
  zh: 解剖学
  ja: 解剖学
  keywords-en: morphological sciences
physiology:
  ddc: "612"
  broader: [medicine, biology]
  en: physiology; physiological
  de: Physiologie
  fr: physiologie
  es: fisiología
  pt: fisiologia
  it: fisiologia
  nl: fysiologie
  pl: fizjologia
  ru: физиология
  uk: фізіологія
  tr: fizyoloji
  id: fisiologi
  el: φυσιολογία
  fa: فیزیولوژی
  ar: فسيولوجيا
  zh: 生理学
  ja: 生理学
internal-medicine:
  ddc: "616"
  broader: [medicine]
  en: internal medicine; clinical medicine
  de: innere Medizin
  fr: médecine interne
  es: medicina interna
  pt: medicina interna; clínica médica
  it: medicina interna
  nl: interne geneeskunde
  pl: choroby wewnętrzne
  ru: внутренние болезни; клиническая медицина
  uk: внутрішня медицина
  tr: iç hastalıkları
  id: penyakit dalam
  el: εσωτερική παθολογία
  fa: طب داخلی
  ar: طب باطني
  zh: 内科; 內科
  ja: 内科
  keywords-en: internist
family-medicine:
  broader: [medicine]
  en: family medicine; primary care; general practice
  de: Allgemeinmedizin
  fr: médecine générale
  es: medicina familiar; atención primaria
  pt: medicina de família; atenção primária
  it: medicina generale
  nl: huisartsgeneeskunde
  pl: medycyna rodzinna
  ru: семейная медицина
  uk: сімейна медицина
  tr: aile hekimliği
  id: kedokteran keluarga
  el: γενική ιατρική
  fa: پزشکی خانواده
  ar: طب الأسرة
  zh: 全科医学
  ja: 家庭医療
emergency-medicine:
  ddc: "616.025"
  broader: [medicine]
  en: emergency medicine
  de: Notfallmedizin
  fr: médecine d'urgence
  es: medicina de urgencias
  pt: medicina de emergência
  it: medicina d'urgenza
  nl: spoedeisende hulp
  pl: medycyna ratunkowa
  ru: неотложная помощь
  uk: невідкладна допомога
  tr: acil tıp
  id: gawat darurat
  el: επείγουσα ιατρική
  fa: طب اورژانس
  ar: طب الطوارئ
  zh: 急诊医学
  ja: 救急医学
intensive-care:
  ddc: "616.028"
  broader: [medicine]
  en: intensive care; critical care
  de: Intensivmedizin
  fr: soins intensifs
  es: cuidados intensivos
  pt: terapia intensiva
  it: terapia intensiva
  nl: intensieve zorg
  pl: intensywna terapia
  ru: интенсивная терапия
  uk: інтенсивна терапія
  tr: yoğun bakım
  id: perawatan intensif
  el: εντατική θεραπεία
  fa: مراقبت ویژه
  ar: عناية مركزة
  zh: 重症医学
  ja: 集中治療
palliative-care:
  ddc: "616.029"
  broader: [medicine]
  en: palliative care; hospice
  de: Palliativmedizin
  fr: soins palliatifs
  es: cuidados paliativos
  pt: cuidados paliativos
  it: cure palliative
  nl: palliatieve zorg
  pl: opieka paliatywna
  ru: паллиативная помощь
  uk: паліативна допомога
  tr: palyatif bakım
  id: perawatan paliatif
  el: παρηγορητική φροντίδα
  fa: مراقبت تسکینی
  ar: رعاية تلطيفية
  zh: 姑息治疗
  ja: 緩和ケア
pathology:
  ddc: "616.07"
  broader: [medicine]
  en: pathology; histopathology
  de: Pathologie
  fr: pathologie
  es: patología
  pt: patologia
  it: patologia
  nl: pathologie
  pl: patologia
  ru: патология
  uk: патологія
  tr: patoloji
  id: patologi
  el: παθολογική ανατομική
  fa: آسیب‌شناسی
  ar: علم الأمراض
  zh: 病理学
  ja: 病理学
  keywords-en: pathological; cytopathology; pathophysiology; autopsy
radiology:
  ddc: "616.0757"
  broader: [medicine]
  en: radiology; medical imaging
  de: Radiologie
  fr: radiologie; imagerie médicale
  es: radiología
  pt: radiologia
  it: radiologia
  nl: radiologie
  pl: radiologia
  ru: радиология; рентгенология
  uk: радіологія
  tr: radyoloji
  id: radiologi
  el: ακτινολογία
  fa: رادیولوژی
  ar: طب الأشعة
  zh: 放射学; 医学影像
  ja: 放射線医学
  keywords-en: radiological; radiologic; ultrasound; tomography; magnetic resonance; radiography
immunology:
  ddc: "616.079"
  broader: [medicine, biology]
  en: immunology; immune system
  de: Immunologie
  fr: immunologie
  es: inmunología
  pt: imunologia
  it: immunologia
  nl: immunologie
  pl: immunologia
  ru: иммунология
  uk: імунологія
  tr: immünoloji
  id: imunologi
  el: ανοσολογία
  fa: ایمنی‌شناسی
  ar: علم المناعة
  zh: 免疫学
  ja: 免疫学
  keywords-en: immunological; immune; immunity; autoimmune; inflammation; immunotherapy
cardiology:
  ddc: "616.12"
  broader: [internal-medicine]
  en: cardiology; cardiovascular; heart disease
  de: Kardiologie
  fr: cardiologie
  es: cardiología
  pt: cardiologia
  it: cardiologia
  nl: cardiologie
  pl: kardiologia
  ru: кардиология
  uk: кардіологія
  tr: kardiyoloji
  id: kardiologi; penyakit jantung
  el: καρδιολογία
  fa: قلب و عروق; کاردیولوژی; قلب‌شناسی
  ar: أمراض القلب
  zh: 心脏病学; 心血管
  ja: 循環器; 心臓病
  keywords-en: cardiac; heart; cardiologic; cardiothoracic; coronary; vascular; arrhythmia; echocardiography; atherosclerosis; angiology; electrophysiology; thrombosis
  keywords-la: cardiologicus
  keywords-es: cardíaco; corazón
  keywords-pt: coração
  keywords-de: Herz
hematology:
  ddc: "616.15"
  broader: [internal-medicine]
  en: hematology; haematology
  de: Hämatologie
  fr: hématologie
  es: hematología
  pt: hematologia
  it: ematologia
  nl: hematologie
  pl: hematologia
  ru: гематология
  uk: гематологія
  tr: hematoloji
  id: hematologi
  el: αιματολογία
  fa: خون‌شناسی
  ar: أمراض الدم
  zh: 血液学
  ja: 血液学
  keywords-en: blood; transfusion; hematological; haematological; thalassemia; lymphoma
pulmonology:
  ddc: "616.2"
  broader: [internal-medicine]
  en: pulmonology; respiratory medicine; lung diseases
  de: Pneumologie
  fr: pneumologie
  es: neumología
  pt: pneumologia
  it: pneumologia
  nl: longziekten
  pl: pulmonologia
  ru: пульмонология
  uk: пульмонологія
  tr: göğüs hastalıkları
  id: pulmonologi
  el: πνευμονολογία
  fa: بیماری‌های ریوی
  ar: أمراض الرئة
  zh: 呼吸病学
  ja: 呼吸器
  keywords-en: pulmonary; respiratory; lung; thoracic; pneumology; COPD
gastroenterology:
  ddc: "616.3"
  broader: [internal-medicine]
  en: gastroenterology; hepatology
  de: Gastroenterologie
  fr: gastro-entérologie
  es: gastroenterología
  pt: gastroenterologia
  it: gastroenterologia
  nl: gastro-enterologie
  pl: gastroenterologia
  ru: гастроэнтерология
  uk: гастроентерологія
  tr: gastroenteroloji
  id: gastroenterologi
  el: γαστρεντερολογία
  fa: بیماری‌های گوارش
  ar: أمراض الجهاز الهضمي
  zh: 胃肠病学
  ja: 消化器
  keywords-en: gastrointestinal; digestive; liver; endoscopy; pancreas; hepatic; colorectal; coloproctology; bowel
  keywords-es: digestivo
endocrinology:
  ddc: "616.4"
  broader: [internal-medicine]
  en: endocrinology; endocrine
  de: Endokrinologie
  fr: endocrinologie
  es: endocrinología
  pt: endocrinologia
  it: endocrinologia
  nl: endocrinologie
  pl: endokrynologia
  ru: эндокринология
  uk: ендокринологія
  tr: endokrinoloji
  id: endokrinologi
  el: ενδοκρινολογία
  fa: غدد درون‌ریز
  ar: غدد صماء
  zh: 内分泌
  ja: 内分泌
  keywords-en: metabolism; metabolic; thyroid; hormones
dermatology:
  ddc: "616.5"
  broader: [medicine]
  en: dermatology; skin diseases
  de: Dermatologie
  fr: dermatologie
  es: dermatología
  pt: dermatologia
  it: dermatologia
  nl: dermatologie
  pl: dermatologia
  ru: дерматология
  uk: дерматологія
  tr: dermatoloji
  id: dermatologi
  el: δερματολογία
  fa: بیماری‌های پوست
  ar: أمراض جلدية
  zh: 皮肤病学
  ja: 皮膚科
  keywords-en: skin; dermatological; cutaneous; venereology; psoriasis
urology:
  ddc: "616.6"
  broader: [medicine]
  en: urology
  de: Urologie
  fr: urologie
  es: urología
  pt: urologia
  it: urologia
  nl: urologie
  pl: urologia
  ru: урология
  uk: урологія
  tr: üroloji
  id: urologi
  el: ουρολογία
  fa: اورولوژی
  ar: مسالك بولية
  zh: 泌尿科
  ja: 泌尿器科
  keywords-en: urological; urologic; prostate; andrology; urinary
nephrology:
  ddc: "616.61"
  broader: [internal-medicine]
  en: nephrology; kidney disease
  de: Nephrologie
  fr: néphrologie
  es: nefrología
  pt: nefrologia
  it: nefrologia
  nl: nefrologie
  pl: nefrologia
  ru: нефрология
  uk: нефрологія
  tr: nefroloji
  id: nefrologi
  el: νεφρολογία
  fa: نفرولوژی
  ar: أمراض الكلى
  zh: 肾脏病
  ja: 腎臓病
  keywords-en: kidney; renal; dialysis
orthopedics:
  ddc: "616.7"
  broader: [surgery]
  en: orthopedics; orthopaedics; traumatology
  de: Orthopädie
  fr: orthopédie
  es: ortopedia; traumatología
  pt: ortopedia
  it: ortopedia
  nl: orthopedie
  pl: ortopedia
  ru: ортопедия; травматология
  uk: ортопедія
  tr: ortopedi
  id: ortopedi
  el: ορθοπεδική
  fa: ارتوپدی
  ar: جراحة العظام
  zh: 骨科
  ja: 整形外科
  keywords-en: orthopedic; orthopaedic; musculoskeletal; spine; arthroplasty; osteoporosis; fractures
  keywords-la: orthopaedicus; traumatologicus
rheumatology:
  ddc: "616.723"
  broader: [internal-medicine]
  en: rheumatology; arthritis
  de: Rheumatologie
  fr: rhumatologie
  es: reumatología
  pt: reumatologia
  it: reumatologia
  nl: reumatologie
  pl: reumatologia
  ru: ревматология
  uk: ревматологія
  tr: romatoloji
  id: reumatologi
  el: ρευματολογία
  fa: روماتولوژی
  ar: روماتيزم
  zh: 风湿病
  ja: リウマチ
  keywords-en: rheumatic; lupus
neurology:
  ddc: "616.8"
  broader: [medicine]
  en: neurology; neurological
  de: Neurologie
  fr: neurologie
  es: neurología; neurológico
  pt: neurologia; neurológico
  it: neurologia
  nl: neurologie
  pl: neurologia
  ru: неврология
  uk: неврологія
  tr: nöroloji
  id: neurologi
  el: νευρολογία
  fa: نورولوژی; عصب‌شناسی; مغز و اعصاب
  ar: طب الأعصاب
  zh: 神经病学
  ja: 神経内科
  keywords-en: neurologic; neuroscience; brain; headache; neurodegenerative; neurodegeneration; neuropathology; neurophysiology; nervous system; movement disorders; neuropsychiatry
  keywords-la: neurologicus
  keywords-es: neurociencias
psychiatry:
  ddc: "616.89"
  broader: [medicine]
  related: [psychology]
  en: psychiatry; psychiatric; mental disorders
  de: Psychiatrie; psychiatrisch
  fr: psychiatrie; psychiatrique
  es: psiquiatría; psiquiátrico
  pt: psiquiatria; psiquiátrico
  it: psichiatria
  nl: psychiatrie
  pl: psychiatria
  ru: психиатрия
  uk: психіатрія
  tr: psikiyatri
  id: psikiatri
  el: ψυχιατρική
  fa: روانپزشکی; روان‌پزشکی
  ar: طب نفسي
  zh: 精神病学; 精神醫學
  ja: 精神医学
  keywords-en: mental health; mental illness; psychopathology; psychotherapy; psychopharmacology; neuropsychiatry; neuropsychiatric; depression; anxiety; suicide
  keywords-la: psychiatricus
  keywords-es: salud mental
  keywords-pt: saúde mental
infectious-diseases:
  ddc: "616.9"
  broader: [medicine]
  related: [microbiology]
  en: infectious diseases; communicable diseases; infection
  de: Infektionskrankheit
  fr: maladies infectieuses
  es: enfermedades infecciosas
  pt: doenças infecciosas
  it: malattie infettive
  nl: infectieziekten
  pl: choroby zakaźne
  ru: инфекционные болезни
  uk: інфекційні хвороби
  tr: enfeksiyon hastalıkları
  id: penyakit menular
  el: λοιμώδη νοσήματα
  fa: بیماری‌های عفونی
  ar: أمراض معدية
  zh: 传染病; 傳染病
  ja: 感染症
  keywords-en: infectious; pathogens; antimicrobial; parasitic; AIDS; sepsis
tropical-medicine:
  ddc: "616.9883"
  broader: [medicine]
  en: tropical medicine
  de: Tropenmedizin
  fr: médecine tropicale
  es: medicina tropical
  pt: medicina tropical
  it: medicina tropicale
  nl: tropische geneeskunde
  pl: medycyna tropikalna
  ru: тропическая медицина
  uk: тропічна медицина
  tr: tropikal tıp
  id: kedokteran tropis
  el: τροπική ιατρική
  fa: طب گرمسیری
  ar: طب المناطق الحارة
  zh: 热带医学
  ja: 熱帯医学
oncology:
  ddc: "616.994"
  broader: [medicine]
  en: oncology; cancer; tumors; tumours; neoplasms
  de: Onkologie; Krebsforschung; Tumor; Krebs
  fr: oncologie; cancer; cancérologie
  es: oncología; cáncer
  pt: oncologia; câncer
  it: oncologia; cancro
  nl: oncologie; kanker
  pl: onkologia; nowotwór
  ru: онкология; опухоль; рак
  uk: онкологія; пухлина
  tr: onkoloji; kanser; tümör
  id: onkologi; kanker
  el: ογκολογία; καρκίνος
  fa: سرطان; انکولوژی
  ar: أورام; سرطان
  zh: 肿瘤; 癌症; 腫瘤
  ja: 腫瘍
  keywords-en: oncological; oncologic; carcinoma; carcinogenesis; sarcoma; melanoma; chemotherapy; neoplasia; malignant
  keywords-la: oncologicus
surgery:
  ddc: "617"
  broader: [medicine]
  en: surgery; surgical
  de: Chirurgie; chirurgisch
  fr: chirurgie; chirurgical
  es: cirugía; quirúrgico
  pt: cirurgia; cirúrgico
  it: chirurgia; chirurgico
  nl: chirurgie; heelkunde
  pl: chirurgia
  ru: хирургия; хирургический
  uk: хірургія; хірургічний
  tr: cerrahi
  id: ilmu bedah; pembedahan; bedah
  el: χειρουργική
  fa: جراحی
  ar: جراحة
  zh: 外科
  ja: 外科
  keywords-en: surgeons; laparoscopic; operative; perioperative; trauma; microsurgery
  keywords-la: chirurgicus; chirurgia
  keywords-es: cirujanos
  keywords-pt: cirurgiões
neurosurgery:
  ddc: "617.48"
  broader: [surgery]
  related: [neurology]
  en: neurosurgery
  de: Neurochirurgie
  fr: neurochirurgie
  es: neurocirugía
  pt: neurocirurgia
  it: neurochirurgia
  nl: neurochirurgie
  pl: neurochirurgia
  ru: нейрохирургия
  uk: нейрохірургія
  tr: nöroşirürji
  id: bedah saraf
  el: νευροχειρουργική
  fa: جراحی مغز و اعصاب
  ar: جراحة الأعصاب
  zh: 神经外科
  ja: 脳神経外科
plastic-surgery:
  ddc: "617.952"
  broader: [surgery]
  en: plastic surgery
  de: plastische Chirurgie
  fr: chirurgie plastique
  es: cirugía plástica
  pt: cirurgia plástica
  it: chirurgia plastica
  nl: plastische chirurgie
  pl: chirurgia plastyczna
  ru: пластическая хирургия
  uk: пластична хірургія
  tr: plastik cerrahi
  id: bedah plastik
  el: πλαστική χειρουργική
  fa: جراحی پلاستیک
  ar: جراحة التجميل
  zh: 整形外科
  ja: 形成外科
anesthesiology:
  ddc: "617.96"
  broader: [medicine]
  related: [surgery]
  en: anesthesiology; anaesthesia; anesthesia
  de: Anästhesie
  fr: anesthésie
  es: anestesiología
  pt: anestesiologia
  it: anestesia
  nl: anesthesiologie
  pl: anestezjologia
  ru: анестезиология
  uk: анестезіологія
  tr: anesteziyoloji
  id: anestesi
  el: αναισθησιολογία
  fa: بیهوشی
  ar: تخدير
  zh: 麻醉
  ja: 麻酔
  keywords-en: anaesthesiology; analgesia; pain medicine; anesthetic
sports-medicine:
  ddc: "617.1027"
  broader: [medicine]
  related: [sports]
  en: sports medicine
  de: Sportmedizin
  fr: médecine du sport
  es: medicina del deporte
  pt: medicina esportiva
  it: medicina dello sport
  nl: sportgeneeskunde
  pl: medycyna sportowa
  ru: спортивная медицина
  uk: спортивна медицина
  tr: spor hekimliği
  id: kedokteran olahraga
  el: αθλητιατρική
  fa: پزشکی ورزشی
  ar: طب رياضي
  zh: 运动医学
  ja: スポーツ医学
otorhinolaryngology:
  ddc: "617.51"
  broader: [medicine]
  en: otorhinolaryngology; otolaryngology
  de: Hals-Nasen-Ohren-Heilkunde
  fr: oto-rhino-laryngologie
  es: otorrinolaringología
  pt: otorrinolaringologia
  it: otorinolaringoiatria
  nl: keel-neus-oorheelkunde
  pl: otolaryngologia
  ru: оториноларингология
  uk: отоларингологія
  tr: kulak burun boğaz
  id: otolaringologi
  el: ωτορινολαρυγγολογία
  fa: گوش و حلق و بینی
  ar: أنف وأذن وحنجرة
  zh: 耳鼻喉科
  ja: 耳鼻咽喉科
  keywords-en: rhinology; otology; laryngology; head and neck
dentistry:
  ddc: "617.6"
  broader: [medicine]
  en: dentistry; dental; oral health; stomatology
  de: Zahnmedizin; Zahnheilkunde
  fr: odontologie; dentaire; dentisterie; stomatologie
  es: odontología; estomatología; odontológico
  pt: odontologia; medicina dentária; odontológico
  it: odontoiatria
  nl: tandheelkunde
  pl: stomatologia
  ru: стоматология
  uk: стоматологія
  tr: diş hekimliği
  id: kedokteran gigi
  el: οδοντιατρική
  fa: دندانپزشکی; دندان‌پزشکی
  ar: طب الأسنان
  zh: 口腔医学; 牙科
  ja: 歯学; 歯科
  keywords-en: dentists; odontology; endodontics; prosthodontics; maxillofacial; oral science; oral surgery; oral medicine; oral pathology; oral research; teeth; dentofacial; implantology
  keywords-la: odontologicus; stomatologicus
  keywords-es: odontoestomatología; bucal
  keywords-pt: bucal
orthodontics:
  ddc: "617.643"
  broader: [dentistry]
  en: orthodontics
  de: Kieferorthopädie
  fr: orthodontie
  es: ortodoncia
  pt: ortodontia
  it: ortodonzia
  nl: orthodontie
  pl: ortodoncja
  ru: ортодонтия
  uk: ортодонтія
  tr: ortodonti
  id: ortodonti
  el: ορθοδοντική
  fa: ارتودنسی
  ar: تقويم الأسنان
  zh: 正畸
  ja: 歯科矯正
ophthalmology:
  ddc: "617.7"
  broader: [medicine]
  en: ophthalmology; eye diseases; optometry
  de: Augenheilkunde; Ophthalmologie
  fr: ophtalmologie
  es: oftalmología
  pt: oftalmologia
  it: oftalmologia
  nl: oogheelkunde
  pl: okulistyka
  ru: офтальмология
  uk: офтальмологія
  tr: oftalmoloji
  id: oftalmologi
  el: οφθαλμολογία
  fa: چشم‌پزشکی
  ar: طب العيون
  zh: 眼科
  ja: 眼科
  keywords-en: ophthalmic; eye; ocular; retina; glaucoma; vision science; cornea
gynecology:
  ddc: "618.1"
  broader: [medicine]
  related: [obstetrics]
  en: gynecology; gynaecology
  de: Gynäkologie; Frauenheilkunde
  fr: gynécologie
  es: ginecología
  pt: ginecologia
  it: ginecologia
  nl: gynaecologie
  pl: ginekologia
  ru: гинекология
  uk: гінекологія
  tr: jinekoloji
  id: ginekologi
  el: γυναικολογία
  fa: بیماری‌های زنان
  ar: أمراض النساء
  zh: 妇科; 婦科
  ja: 婦人科
  keywords-en: gynecologic; gynecological; gynaecological; women's health; ovarian; fertility; infertility; reproductive medicine
obstetrics:
  ddc: "618.2"
  broader: [medicine]
  related: [gynecology]
  en: obstetrics; midwifery; pregnancy
  de: Geburtshilfe; Schwangerschaft
  fr: obstétrique; grossesse
  es: obstetricia; embarazo
  pt: obstetrícia; gravidez
  it: ostetricia; gravidanza
  nl: verloskunde
  pl: położnictwo
  ru: акушерство; беременность
  uk: акушерство; вагітність
  tr: obstetri; ebelik; gebelik
  id: kebidanan; obstetri; kehamilan
  el: μαιευτική
  fa: مامایی; بارداری
  ar: طب التوليد
  zh: 产科; 產科
  ja: 産科; 助産
  keywords-en: obstetric; perinatal; perinatology; maternal; childbirth; prenatal; midwives
pediatrics:
  ddc: "618.92"
  broader: [medicine]
  en: pediatrics; paediatrics; pediatric; paediatric; child health
  de: Pädiatrie; Kinderheilkunde; Kindermedizin
  fr: pédiatrie
  es: pediatría; pediátrico
  pt: pediatria; pediátrico
  it: pediatria
  nl: kindergeneeskunde
  pl: pediatria
  ru: педиатрия
  uk: педіатрія
  tr: pediatri; çocuk sağlığı
  id: pediatri; kesehatan anak
  el: παιδιατρική
  fa: طب کودکان; پزشکی کودکان; بیماری‌های کودکان; اطفال
  ar: طب الأطفال
  zh: 儿科; 兒科
  ja: 小児科
  keywords-en: childhood diseases; adolescent health; adolescent medicine; infants
  keywords-la: paediatricus
geriatrics:
  ddc: "618.97"
  broader: [medicine]
  en: geriatrics; gerontology
  de: Geriatrie; Gerontologie
  fr: gériatrie; gérontologie
  es: geriatría; gerontología
  pt: geriatria; gerontologia
  it: geriatria
  nl: geriatrie
  pl: geriatria
  ru: гериатрия; геронтология
  uk: геронтологія
  tr: geriatri
  id: geriatri
  el: γηριατρική
  fa: طب سالمندی
  ar: طب الشيخوخة
  zh: 老年医学
  ja: 老年医学
  keywords-en: geriatric; aging; ageing; elderly
forensic-medicine:
  ddc: "614.1"
  broader: [medicine]
  en: forensic medicine; forensic science
  de: Rechtsmedizin
  fr: médecine légale
  es: medicina forense
  pt: medicina legal
  it: medicina legale
  nl: forensische geneeskunde
  pl: medycyna sądowa
  ru: судебная медицина
  uk: судова медицина
  tr: adli tıp
  id: kedokteran forensik
  el: ιατροδικαστική
  fa: پزشکی قانونی
  ar: طب شرعي
  zh: 法医学
  ja: 法医学
