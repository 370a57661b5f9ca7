# Common diseases.
# Model-written, and not reviewed by a librarian. The format is in README.md.
diabetes:
  ddc: "616.462"
  broader: [endocrinology]
  en: diabetes; diabetic
  de: Diabetes
  fr: diabète
  es: diabetes
  pt: diabetes
  it: diabete
  nl: diabetes; suikerziekte
  pl: cukrzyca
  ru: диабет
  uk: діабет
  tr: diyabet
  id: diabetes
  el: διαβήτης
  fa: دیابت
  ar: داء السكري
  zh: 糖尿病
  ja: 糖尿病
obesity:
  ddc: "616.398"
  broader: [internal-medicine]
  related: [nutrition]
  en: obesity; overweight
  de: Adipositas; Übergewicht
  fr: obésité
  es: obesidad
  pt: obesidade
  it: obesità
  nl: obesitas
  pl: otyłość
  ru: ожирение
  uk: ожиріння
  tr: obezite
  id: obesitas
  el: παχυσαρκία
  fa: چاقی
  ar: سمنة
  zh: 肥胖
  ja: 肥満
hypertension:
  ddc: "616.132"
  broader: [cardiology]
  en: hypertension; high blood pressure
  de: Bluthochdruck; Hypertonie
  fr: hypertension
  es: hipertensión
  pt: hipertensão
  it: ipertensione
  nl: hypertensie
  pl: nadciśnienie
  ru: гипертония; гипертензия
  uk: гіпертензія
  tr: hipertansiyon
  id: hipertensi
  el: υπέρταση
  fa: پرفشاری خون
  ar: ارتفاع ضغط الدم
  zh: 高血压
  ja: 高血圧
stroke:
  ddc: "616.81"
  broader: [neurology]
  en: stroke; cerebrovascular disease
  de: Schlaganfall
  fr: accident vasculaire cérébral
  es: ictus
  pt: acidente vascular cerebral
  it: ictus
  nl: beroerte
  pl: udar mózgu
  ru: инсульт
  uk: інсульт
  tr: inme
  id: stroke
  el: εγκεφαλικό επεισόδιο
  fa: سکته مغزی
  ar: سكتة دماغية
  zh: 脑卒中; 中風
  ja: 脳卒中
dementia:
  ddc: "616.831"
  broader: [neurology]
  en: dementia; Alzheimer
  de: Demenz
  fr: démence
  es: demencia
  pt: demência
  it: demenza
  nl: dementie
  pl: otępienie; demencja
  ru: деменция
  uk: деменція
  tr: demans
  id: demensia
  el: άνοια
  fa: زوال عقل
  ar: خرف
  zh: 痴呆; 失智症
  ja: 認知症
epilepsy:
  ddc: "616.853"
  broader: [neurology]
  en: epilepsy
  de: Epilepsie
  fr: épilepsie
  es: epilepsia
  pt: epilepsia
  it: epilessia
  nl: epilepsie
  pl: padaczka
  ru: эпилепсия
  uk: епілепсія
  tr: epilepsi
  id: epilepsi
  el: επιληψία
  fa: صرع
  ar: صرع
  zh: 癫痫
  ja: てんかん
depressive-disorder:
  ddc: "616.8527"
  broader: [psychiatry]
  en: depressive disorder; clinical depression
  de: depressive Störung
  fr: trouble dépressif
  es: trastorno depresivo
  pt: transtorno depressivo
  it: disturbo depressivo
  nl: depressieve stoornis
  pl: zaburzenia depresyjne
  ru: депрессивное расстройство
  uk: депресивний розлад
  tr: depresyon
  id: gangguan depresi
  el: κατάθλιψη
  fa: افسردگی
  ar: اكتئاب
  zh: 抑郁症; 憂鬱症
  ja: うつ病
schizophrenia:
  ddc: "616.898"
  broader: [psychiatry]
  en: schizophrenia
  de: Schizophrenie
  fr: schizophrénie
  es: esquizofrenia
  pt: esquizofrenia
  it: schizofrenia
  nl: schizofrenie
  pl: schizofrenia
  ru: шизофрения
  uk: шизофренія
  tr: şizofreni
  id: skizofrenia
  el: σχιζοφρένεια
  fa: اسکیزوفرنی
  ar: فصام
  zh: 精神分裂症
  ja: 統合失調症
autism:
  ddc: "616.85882"
  broader: [psychiatry]
  en: autism; autistic
  de: Autismus
  fr: autisme
  es: autismo
  pt: autismo
  it: autismo
  nl: autisme
  pl: autyzm
  ru: аутизм
  uk: аутизм
  tr: otizm
  id: autisme
  el: αυτισμός
  fa: اوتیسم
  ar: طيف التوحد
  zh: 自闭症; 自閉症
  ja: 自閉症
addiction:
  ddc: "616.86"
  broader: [psychiatry]
  en: addiction; substance abuse; alcoholism
  de: Suchterkrankung; Drogenabhängigkeit
  fr: addiction; toxicomanie
  es: adicción; drogodependencia
  pt: dependência química
  it: tossicodipendenza
  nl: verslaving
  pl: uzależnienie
  ru: наркомания; наркология
  uk: наркоманія
  tr: madde bağımlılığı
  id: kecanduan
  el: εθισμός
  fa: اعتیاد
  ar: إدمان
  zh: 成瘾
  ja: 依存症
asthma:
  ddc: "616.238"
  broader: [pulmonology]
  en: asthma
  de: Asthma
  fr: asthme
  es: asma
  pt: asma
  it: asma
  nl: astma
  pl: astma
  ru: астма
  uk: астма
  tr: astım
  id: asma
  el: άσθμα
  fa: آسم
  ar: ربو
  zh: 哮喘
  ja: 喘息
allergy:
  ddc: "616.97"
  broader: [immunology]
  en: allergy; allergic
  de: Allergie
  fr: allergie
  es: alergia
  pt: alergia
  it: allergia
  nl: allergie
  pl: alergia
  ru: аллергия
  uk: алергія
  tr: alerji
  id: alergi
  el: αλλεργία
  fa: آلرژی
  ar: أمراض الحساسية
  zh: 过敏
  ja: アレルギー
covid-19:
  ddc: "616.2414"
  broader: [infectious-diseases]
  en: COVID-19; coronavirus; SARS-CoV-2; COVID
  de: COVID-19; Coronavirus
  fr: COVID-19; coronavirus
  es: COVID-19; coronavirus
  pt: COVID-19; coronavírus
  it: COVID-19; coronavirus
  nl: COVID-19; coronavirus
  pl: COVID-19; koronawirus
  ru: коронавирус
  uk: коронавірус
  tr: koronavirüs
  id: COVID-19; virus corona
  el: κορονοϊός
  fa: کرونا; کووید
  ar: كورونا; كوفيد
  zh: 新冠肺炎; 冠状病毒
  ja: 新型コロナウイルス
influenza:
  ddc: "616.203"
  broader: [infectious-diseases]
  en: influenza; flu
  de: Grippe
  fr: grippe
  es: gripe
  pt: gripe
  it: virus influenzale
  nl: griep
  pl: grypa
  ru: грипп
  uk: грип
  tr: influenza
  id: influenza
  el: γρίπη
  fa: آنفلوانزا
  ar: إنفلونزا
  zh: 流感
  ja: インフルエンザ
hiv:
  ddc: "616.9792"
  broader: [infectious-diseases]
  en: HIV; acquired immunodeficiency syndrome
  de: HIV
  fr: VIH; sida
  es: VIH; sida
  pt: HIV
  it: HIV
  nl: hiv
  pl: HIV
  ru: ВИЧ; СПИД
  uk: ВІЛ; СНІД
  tr: HIV
  id: HIV
  el: HIV
  fa: ایدز
  ar: إيدز
  zh: 艾滋病; 愛滋病
  ja: エイズ
tuberculosis:
  ddc: "616.995"
  broader: [infectious-diseases]
  en: tuberculosis
  de: Tuberkulose
  fr: tuberculose
  es: tuberculosis
  pt: tuberculose
  it: tubercolosi
  nl: tuberculose
  pl: gruźlica
  ru: туберкулез
  uk: туберкульоз
  tr: tüberküloz
  id: tuberkulosis
  el: φυματίωση
  fa: بیماری سل
  ar: مرض السل
  zh: 结核病
  ja: 結核
malaria:
  ddc: "616.9362"
  broader: [infectious-diseases, tropical-medicine]
  en: malaria
  de: Malaria
  fr: paludisme
  es: malaria; paludismo
  pt: malária
  it: malaria
  nl: malaria
  pl: malaria
  ru: малярия
  uk: малярія
  tr: sıtma
  id: malaria
  el: ελονοσία
  fa: مالاریا
  ar: ملاريا
  zh: 疟疾
  ja: マラリア
hepatitis:
  ddc: "616.3623"
  broader: [infectious-diseases]
  en: hepatitis
  de: Hepatitis
  fr: hépatite
  es: hepatitis
  pt: hepatite
  it: epatite
  nl: hepatitis
  pl: zapalenie wątroby
  ru: гепатит
  uk: гепатит
  tr: hepatit
  id: hepatitis
  el: ηπατίτιδα
  fa: هپاتیت
  ar: التهاب الكبد
  zh: 肝炎
  ja: 肝炎
