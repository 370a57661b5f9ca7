# Public health, nursing, pharmacy and other health professions.
# Model-written, and not reviewed by a librarian. The format is in README.md.
public-health:
  ddc: "614"
  broader: [medicine]
  en: public health; community health; global health
  de: öffentliche Gesundheit; Gesundheitswissenschaft; Public Health
  fr: santé publique
  es: salud pública
  pt: saúde pública; saúde coletiva
  it: sanità pubblica; salute pubblica
  nl: volksgezondheid
  pl: zdrowie publiczne
  ru: общественное здоровье
  uk: громадське здоров'я
  tr: halk sağlığı
  id: kesehatan masyarakat
  el: δημόσια υγεία
  fa: بهداشت عمومی; سلامت عمومی; بهداشت همگانی
  ar: صحة عامة
  zh: 公共卫生; 公共衛生
  ja: 公衆衛生
  keywords-en: health; preventive medicine; population health; health policy; health equity; sanitation
  keywords-es: salud; sanitario; salud colectiva; medicina preventiva
  keywords-pt: saúde; saúde coletiva; sanitário
  keywords-fr: santé
  keywords-de: Gesundheit
  keywords-it: sanità
  keywords-id: kesehatan
  keywords-tr: sağlık
health:
  ddc: "613"
  broader: [medicine]
  related: [public-health, medicine]
  en: health; health promotion; hygiene
  de: Gesundheit; Hygiene
  fr: santé; hygiène
  es: salud; higiene
  pt: saúde; higiene
  it: promozione della salute; igiene; salute
  nl: gezondheid
  pl: zdrowie; higiena
  ru: здоровье; гигиена
  uk: здоров'я; гігієна
  tr: sağlık
  id: kesehatan
  el: υγεία
  fa: سلامت; بهداشت
  ar: صحة
  zh: 健康
  ja: 健康; 保健
  keywords-en: wellbeing; wellness
health-care:
  ddc: "362.1"
  broader: [public-health]
  en: health care; healthcare; health services; hospitals
  de: Gesundheitswesen; Krankenhaus
  fr: soins de santé; hôpital
  es: servicios de salud; hospital
  pt: serviços de saúde; hospital
  it: assistenza sanitaria; ospedale
  nl: gezondheidszorg; ziekenhuis
  pl: opieka zdrowotna; szpital
  ru: здравоохранение; больница
  uk: охорона здоров'я; лікарня
  tr: sağlık hizmetleri; hastane
  id: pelayanan kesehatan; rumah sakit
  el: υπηρεσίες υγείας; νοσοκομείο
  fa: خدمات سلامت; بیمارستان
  ar: رعاية صحية; مستشفى
  zh: 医疗服务; 医院
  ja: 医療サービス; 病院
  keywords-en: health systems; patient safety; health economics; health management
epidemiology:
  ddc: "614.4"
  broader: [public-health]
  en: epidemiology; epidemics
  de: Epidemiologie
  fr: épidémiologie
  es: epidemiología
  pt: epidemiologia
  it: epidemiologia
  nl: epidemiologie
  pl: epidemiologia
  ru: эпидемиология
  uk: епідеміологія
  tr: epidemiyoloji
  id: epidemiologi
  el: επιδημιολογία
  fa: اپیدمیولوژی
  ar: وبائيات
  zh: 流行病学
  ja: 疫学
  keywords-en: epidemiological; epidemiologic
vaccination:
  ddc: "614.47"
  broader: [public-health]
  related: [immunology]
  en: vaccination; vaccines; immunization
  de: Impfung; Impfstoff
  fr: vaccination; vaccin
  es: vacunación; vacuna
  pt: vacinação; vacina
  it: vaccinazione
  nl: vaccinatie
  pl: szczepienie
  ru: вакцинация
  uk: вакцинація
  tr: aşılama
  id: vaksinasi; imunisasi
  el: εμβολιασμός
  fa: واکسیناسیون
  ar: تطعيم
  zh: 疫苗
  ja: ワクチン
occupational-health:
  ddc: "613.62"
  broader: [public-health]
  en: occupational health; occupational safety
  de: Arbeitsmedizin; Arbeitsschutz
  fr: santé au travail
  es: salud laboral
  pt: saúde ocupacional
  it: medicina del lavoro
  nl: arbeidsgeneeskunde
  pl: medycyna pracy
  ru: охрана труда
  uk: охорона праці
  tr: iş sağlığı
  id: kesehatan kerja
  el: ιατρική της εργασίας
  fa: بهداشت حرفه‌ای
  ar: صحة مهنية
  zh: 职业卫生
  ja: 労働衛生
reproductive-health:
  ddc: "613.9"
  broader: [public-health]
  en: reproductive health; family planning
  de: reproduktive Gesundheit
  fr: santé reproductive
  es: salud reproductiva
  pt: saúde reprodutiva
  it: salute riproduttiva
  nl: reproductieve gezondheid
  pl: zdrowie reprodukcyjne
  ru: репродуктивное здоровье
  uk: репродуктивне здоров'я
  tr: üreme sağlığı
  id: kesehatan reproduksi
  el: αναπαραγωγική υγεία
  fa: سلامت باروری
  ar: صحة إنجابية
  zh: 生殖健康
  ja: リプロダクティブヘルス
mental-health:
  ddc: "362.2"
  broader: [public-health]
  related: [psychiatry]
  en: mental health
  de: psychische Gesundheit
  fr: santé mentale
  es: salud mental
  pt: saúde mental
  it: salute mentale
  nl: geestelijke gezondheid
  pl: zdrowie psychiczne
  ru: психическое здоровье
  uk: психічне здоров'я
  tr: ruh sağlığı
  id: kesehatan jiwa
  el: ψυχική υγεία
  fa: سلامت روان
  ar: صحة نفسية
  zh: 心理健康
  ja: メンタルヘルス
nutrition:
  ddc: "613.2"
  broader: [medicine]
  related: [food-science]
  en: nutrition; dietetics; nutritional
  de: Ernährung; Ernährungswissenschaft
  fr: nutrition; diététique
  es: nutrición; dietética
  pt: nutrição
  it: nutrizione; alimentazione
  nl: voeding
  pl: żywienie; dietetyka
  ru: диетология; нутрициология; питание
  uk: дієтологія
  tr: beslenme
  id: gizi; nutrisi
  el: διατροφή
  fa: تغذیه
  ar: تغذية
  zh: 营养; 營養
  ja: 栄養
  keywords-en: diet; dietary; nutrients; food; vitamins; malnutrition
  keywords-es: alimentación
  keywords-pt: alimentação
nursing:
  ddc: "610.73"
  broader: [medicine]
  en: nursing; nurses
  de: Krankenpflege; Pflegewissenschaft; Pflege
  fr: soins infirmiers; infirmier; sciences infirmières
  es: enfermería
  pt: enfermagem
  it: infermieristica
  nl: verpleegkunde; verpleging
  pl: pielęgniarstwo
  ru: сестринское дело; сестринский
  uk: медсестринство
  tr: hemşirelik
  id: keperawatan; perawat
  el: νοσηλευτική
  fa: پرستاری
  ar: تمريض
  zh: 护理; 護理
  ja: 看護
  keywords-en: nurse education
pharmacy:
  ddc: "615"
  broader: [medicine]
  en: pharmacy; pharmaceutical; pharmaceutics
  de: Pharmazie; pharmazeutisch
  fr: pharmacie; pharmaceutique
  es: farmacia; farmacéutico
  pt: farmácia; farmacêutico
  it: farmacia; farmaceutico
  nl: farmacie
  pl: farmacja; farmaceutyczny
  ru: фармация; фармацевтический
  uk: фармація; фармацевтичний
  tr: eczacılık
  id: farmasi; kefarmasian
  el: φαρμακευτική
  fa: داروسازی; علوم دارویی
  ar: صيدلة
  zh: 药学; 藥學
  ja: 薬学
  keywords-en: drugs; pharmacists; drug delivery; drug discovery; pharma; medicinal chemistry
  keywords-la: pharmaceuticus
  keywords-es: fármacos; medicamentos
pharmacology:
  ddc: "615.1"
  broader: [pharmacy]
  en: pharmacology; pharmacological
  de: Pharmakologie
  fr: pharmacologie
  es: farmacología
  pt: farmacologia
  it: farmacologia
  nl: farmacologie
  pl: farmakologia
  ru: фармакология
  uk: фармакологія
  tr: farmakoloji
  id: farmakologi
  el: φαρμακολογία
  fa: فارماکولوژی
  ar: علم الأدوية
  zh: 药理学
  ja: 薬理学
  keywords-en: pharmacotherapy; pharmacokinetics; pharmacogenomics; therapeutics; drugs
medicinal-plants:
  ddc: "615.321"
  broader: [pharmacy]
  related: [botany]
  en: medicinal plants; pharmacognosy; herbal medicine
  de: Heilpflanzen
  fr: plantes médicinales
  es: plantas medicinales
  pt: plantas medicinais
  it: piante medicinali
  nl: geneeskrachtige planten
  pl: rośliny lecznicze
  ru: лекарственные растения
  uk: лікарські рослини
  tr: tıbbi bitkiler
  id: tanaman obat
  el: φαρμακευτικά φυτά
  fa: گیاهان دارویی
  ar: نباتات طبية
  zh: 药用植物
  ja: 薬用植物
traditional-medicine:
  ddc: "615.88"
  broader: [medicine]
  en: traditional medicine; alternative medicine; complementary medicine
  de: Volksmedizin; Naturheilkunde
  fr: médecine traditionnelle
  es: medicina tradicional
  pt: medicina tradicional
  it: medicina tradizionale
  nl: traditionele geneeskunde
  pl: medycyna ludowa
  ru: народная медицина
  uk: народна медицина
  tr: geleneksel tıp
  id: pengobatan tradisional
  el: παραδοσιακή ιατρική
  fa: طب سنتی
  ar: طب تقليدي
  zh: 传统医学; 中医
  ja: 伝統医学; 漢方
toxicology:
  ddc: "615.9"
  broader: [medicine]
  en: toxicology; toxicity
  de: Toxikologie
  fr: toxicologie
  es: toxicología
  pt: toxicologia
  it: tossicologia
  nl: toxicologie
  pl: toksykologia
  ru: токсикология
  uk: токсикологія
  tr: toksikoloji
  id: toksikologi
  el: τοξικολογία
  fa: سم‌شناسی
  ar: علم السموم
  zh: 毒理学
  ja: 毒性学
  keywords-en: toxicological; toxins; poisoning
rehabilitation:
  ddc: "617.03"
  broader: [medicine]
  en: rehabilitation
  de: Rehabilitation
  fr: réadaptation
  es: rehabilitación
  pt: reabilitação
  it: riabilitazione
  nl: revalidatie
  pl: rehabilitacja
  ru: реабилитация
  uk: реабілітація
  tr: rehabilitasyon
  id: rehabilitasi
  el: ιατρική αποκατάσταση
  fa: توانبخشی
  ar: تأهيل طبي
  zh: 康复; 復健
  ja: リハビリテーション
  keywords-en: physical medicine; prosthetics
physiotherapy:
  ddc: "615.82"
  broader: [rehabilitation]
  en: physiotherapy; physical therapy
  de: Physiotherapie
  fr: kinésithérapie; physiothérapie
  es: fisioterapia
  pt: fisioterapia
  it: fisioterapia
  nl: fysiotherapie
  pl: fizjoterapia
  ru: физиотерапия
  uk: фізіотерапія
  tr: fizyoterapi
  id: fisioterapi
  el: φυσικοθεραπεία
  fa: فیزیوتراپی
  ar: علاج طبيعي
  zh: 物理治疗
  ja: 理学療法
occupational-therapy:
  ddc: "615.8515"
  broader: [rehabilitation]
  en: occupational therapy
  de: Ergotherapie
  fr: ergothérapie
  es: terapia ocupacional
  pt: terapia ocupacional
  it: terapia occupazionale
  nl: ergotherapie
  pl: terapia zajęciowa
  ru: эрготерапия
  uk: ерготерапія
  tr: ergoterapi
  id: terapi okupasi
  el: εργοθεραπεία
  fa: کاردرمانی
  ar: علاج وظيفي
  zh: 作业治疗
  ja: 作業療法
speech-therapy:
  ddc: "616.855"
  broader: [rehabilitation]
  en: speech therapy; speech-language pathology
  de: Logopädie
  fr: orthophonie
  es: logopedia; fonoaudiología
  pt: fonoaudiologia
  it: logopedia
  nl: logopedie
  pl: logopedia
  ru: логопедия
  uk: логопедія
  tr: konuşma terapisi
  id: terapi wicara
  el: λογοθεραπεία
  fa: گفتاردرمانی
  ar: علاج النطق
  zh: 言语治疗
  ja: 言語療法
bioethics:
  ddc: "174.2"
  broader: [medicine, ethics]
  en: bioethics; medical ethics
  de: Bioethik; Medizinethik
  fr: bioéthique
  es: bioética
  pt: bioética
  it: bioetica
  nl: bio-ethiek
  pl: bioetyka
  ru: биоэтика
  uk: біоетика
  tr: biyoetik
  id: bioetika
  el: βιοηθική
  fa: اخلاق پزشکی
  ar: أخلاقيات الطب
  zh: 生命伦理学
  ja: 生命倫理
medical-informatics:
  ddc: "610.285"
  broader: [medicine]
  en: medical informatics; health informatics; telemedicine
  de: Medizininformatik; Telemedizin
  fr: informatique médicale; télémédecine
  es: informática médica; telemedicina
  pt: informática em saúde; telemedicina
  it: telemedicina
  nl: medische informatica
  pl: telemedycyna
  ru: телемедицина
  uk: телемедицина
  tr: tıp bilişimi
  id: informatika kesehatan
  el: τηλεϊατρική
  fa: انفورماتیک پزشکی
  ar: معلوماتية صحية
  zh: 医学信息学
  ja: 医療情報学
