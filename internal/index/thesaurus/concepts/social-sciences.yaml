# The social sciences, sociology, anthropology, communication and tourism.
# Model-written, and not reviewed by a librarian. The format is in README.md.
social-sciences:
  ddc: "300"
  en: social sciences; social research; social studies
  de: Sozialwissenschaften; sozialwissenschaftlich; Gesellschaftswissenschaften; Sozialforschung
  fr: sciences sociales; recherche sociale
  es: ciencias sociales; investigación social; estudios sociales
  pt: ciências sociais; pesquisa social; estudos sociais
  it: scienze sociali; ricerca sociale
  nl: sociale wetenschappen; maatschappijwetenschappen
  pl: nauki społeczne; badania społeczne
  ru: общественные науки; социальные науки; обществознание
  uk: суспільні науки; соціальні науки
  tr: sosyal bilimler; sosyal araştırmalar
  id: ilmu sosial; penelitian sosial
  el: κοινωνικές επιστήμες; κοινωνική έρευνα
  fa: علوم اجتماعی; مطالعات اجتماعی
  ar: علوم اجتماعية; دراسات اجتماعية
  zh: 社会科学; 社會科學
  ja: 社会科学
  keywords-en: social
  keywords-es: sociedad
  keywords-pt: sociedade
  keywords-la: socialis
sociology:
  ddc: "301"
  broader: [social-sciences]
  en: sociology; sociological; sociologist
  de: Soziologie; soziologisch
  fr: sociologie; sociologique
  es: sociología; sociológico
  pt: sociologia; sociológico
  it: sociologia; sociologico
  nl: sociologie; sociologisch
  pl: socjologia; socjologiczny
  ru: социология; социологический
  uk: соціологія; соціологічний
  tr: sosyoloji; sosyolojik; toplumbilim
  id: sosiologi; sosiologis
  el: κοινωνιολογία; κοινωνιολογικός
  fa: جامعه‌شناسی; جامعه‌شناختی
  ar: علم الاجتماع; سوسيولوجيا
  zh: 社会学; 社會學
  ja: 社会学
  ca: sociologia
  ro: sociologie
  cs: sociologie; sociologický
  hr: sociologija
  sv: sociologi
  fi: sosiologia
  hu: szociológia
  lt: sociologija
  keywords-en: social; social theory; social change; social research
  keywords-la: sociologicus
  keywords-es: sociedad; ciencias sociales
  keywords-pt: sociedade; ciências sociais
  keywords-de: Gesellschaft
anthropology:
  ddc: "306"
  broader: [social-sciences]
  related: [archaeology]
  en: anthropology; anthropological; anthropologist
  de: Anthropologie; anthropologisch; Kulturanthropologie
  fr: anthropologie; anthropologique
  es: antropología; antropológico
  pt: antropologia; antropológico
  it: antropologia; antropologico
  nl: antropologie; antropologisch
  pl: antropologia; antropologiczny
  ru: антропология; антропологический
  uk: антропологія; антропологічний
  tr: antropoloji; antropolojik
  id: antropologi
  el: ανθρωπολογία; ανθρωπολογικός
  fa: انسان‌شناسی
  ar: أنثروبولوجيا; علم الإنسان
  zh: 人类学; 人類學
  ja: 人類学
  ca: antropologia
  ro: antropologie
  cs: antropologie
  hr: antropologija
  sv: antropologi
  fi: antropologia
  hu: antropológia
  lt: antropologija
  keywords-en: cultures; kinship; ritual
  keywords-la: anthropologicus; ethnologicus; ethnographicus
ethnology:
  ddc: "305.8"
  broader: [anthropology]
  related: [folklore]
  en: ethnology; ethnography; ethnographic
  de: Ethnologie; Ethnographie; Völkerkunde
  fr: ethnologie; ethnographie
  es: etnología; etnografía
  pt: etnologia; etnografia
  it: etnologia; etnografia
  nl: etnologie; etnografie; volkenkunde
  pl: etnologia; etnografia; etnograficzny
  ru: этнология; этнография; этнографический
  uk: етнологія; етнографія
  tr: etnoloji; etnografya
  id: etnologi; etnografi
  el: εθνολογία; εθνογραφία
  fa: مردم‌شناسی; مردم‌نگاری
  ar: إثنولوجيا; إثنوغرافيا
  zh: 民族学; 民族學; 民族志
  ja: 民族学; 民族誌
cultural-studies:
  broader: [social-sciences]
  related: [anthropology]
  en: cultural studies; popular culture
  de: Kulturwissenschaft; Populärkultur
  fr: études culturelles
  es: estudios culturales
  pt: estudos culturais
  it: studi culturali
  nl: cultuurwetenschappen
  pl: kulturoznawstwo
  ru: культурология
  uk: культурологія
  tr: kültürel çalışmalar
  id: kajian budaya; ilmu budaya
  el: πολιτισμικές σπουδές
  fa: مطالعات فرهنگی
  ar: دراسات ثقافية
  zh: 文化研究
  ja: 文化研究; カルチュラル・スタディーズ
gender-studies:
  ddc: "305.3"
  broader: [social-sciences]
  en: gender studies; gender
  de: Geschlechterforschung; Gender
  fr: études de genre
  es: estudios de género; igualdad de género
  pt: estudos de gênero; estudos de género
  it: studi di genere
  nl: genderstudies
  pl: studia genderowe; płeć kulturowa
  ru: гендерные исследования; гендер; гендерный
  uk: гендерні дослідження; гендер; гендерний
  tr: toplumsal cinsiyet
  id: studi gender; gender
  el: σπουδές φύλου
  fa: مطالعات جنسیت; جنسیت
  ar: دراسات النوع الاجتماعي; جندر
  zh: 性别研究; 性別研究
  ja: ジェンダー
  keywords-en: sexuality; masculinity
womens-studies:
  ddc: "305.4"
  broader: [gender-studies]
  en: women's studies; women; feminism; feminist
  de: Frauenforschung; Frauen; Feminismus
  fr: études féministes; femmes; féminisme
  es: estudios de la mujer; mujeres; feminismo
  pt: estudos feministas; mulheres; feminismo
  it: studi sulle donne; donne; femminismo
  nl: vrouwenstudies; vrouwen; feminisme
  pl: studia kobiece; kobiety; feminizm
  ru: женские исследования; женщины; феминизм
  uk: жіночі студії; жінки; фемінізм
  tr: kadın çalışmaları; kadın; feminizm
  id: kajian perempuan; perempuan; feminisme
  el: γυναικείες σπουδές; γυναίκες; φεμινισμός
  fa: مطالعات زنان; زنان; فمینیسم
  ar: دراسات المرأة; المرأة; نسوية
  zh: 妇女研究; 婦女; 女性主义
  ja: 女性学; フェミニズム
lgbt-studies:
  ddc: "306.76"
  broader: [gender-studies]
  en: LGBT studies; LGBT; LGBTQ; queer; homosexuality; transgender
  de: Queer Studies; Homosexualität
  fr: études queer; homosexualité
  es: diversidad sexual; homosexualidad
  pt: diversidade sexual; homossexualidade
  it: studi queer; omosessualità
  nl: queerstudies; homoseksualiteit
  pl: studia queer; homoseksualność
  ru: ЛГБТ; гомосексуальность
  uk: ЛГБТ; гомосексуальність
  tr: LGBT; eşcinsellik
  id: LGBT; homoseksualitas
  el: ΛΟΑΤΚΙ; ομοφυλοφιλία
  fa: دگرباشان; همجنس‌گرایی
  ar: مثلية جنسية
  zh: 同性恋; 同性戀; 酷儿
  ja: 性的マイノリティ; 同性愛
indigenous-peoples:
  broader: [anthropology]
  en: indigenous peoples; indigenous; Native Americans; American Indians; First Nations; Aboriginal
  de: indigene Völker; Ureinwohner
  fr: peuples autochtones; Amérindiens
  es: pueblos indígenas; indígena; pueblos originarios
  pt: povos indígenas; indígena
  it: popoli indigeni
  nl: inheemse volken
  pl: ludy tubylcze
  ru: коренные народы
  uk: корінні народи
  tr: yerli halklar
  id: masyarakat adat
  el: αυτόχθονες λαοί
  fa: مردمان بومی
  ar: شعوب أصلية
  zh: 原住民
  ja: 先住民
ethnic-relations:
  broader: [sociology]
  en: ethnic relations; ethnicity; race relations; racism; minorities
  de: Ethnizität; Rassismus; Minderheiten
  fr: ethnicité; racisme; minorités
  es: etnicidad; racismo; minorías
  pt: relações étnico-raciais; etnicidade; racismo
  it: etnicità; razzismo; minoranze
  nl: etniciteit; racisme; minderheden
  pl: etniczność; rasizm; mniejszości narodowe
  ru: межэтнические отношения; этничность; расизм
  uk: етнічність; расизм; національні меншини
  tr: etnisite; ırkçılık; azınlıklar
  id: etnisitas; rasisme
  el: εθνοτικές σχέσεις; ρατσισμός; μειονότητες
  fa: قومیت; نژادپرستی
  ar: إثنية; عنصرية; أقليات
  zh: 族群; 少数民族; 种族主义
  ja: エスニシティ; 人種差別
african-american-studies:
  broader: [ethnic-relations]
  en: African American studies; African Americans; Black studies; Black history
  de: Afroamerikaner
  fr: Afro-Américains
  es: afroamericanos; afrodescendientes
  pt: afro-americanos; afrodescendentes
  it: afroamericani
  nl: Afro-Amerikanen
  pl: Afroamerykanie
  ru: афроамериканцы
  uk: афроамериканці
  tr: Afrikalı Amerikalılar
  id: Afrika-Amerika
  el: Αφροαμερικανοί
  fa: آمریکایی‌های آفریقایی‌تبار
  ar: أمريكيون أفارقة
  zh: 非裔美国人; 非裔美國人
  ja: アフリカ系アメリカ人
migration:
  ddc: "304.8"
  broader: [social-sciences]
  related: [demography]
  en: migration; immigration; emigration; immigrants; refugees
  de: Migration; Einwanderung; Auswanderung; Flüchtlinge
  fr: migration; immigration; émigration; réfugiés
  es: migración; inmigración; emigración; refugiados
  pt: migração; imigração; emigração; refugiados
  it: migrazione; immigrazione; emigrazione; rifugiati
  nl: migratie; immigratie; vluchtelingen
  pl: migracja; emigracja; uchodźcy
  ru: миграция; эмиграция; беженцы
  uk: міграція; еміграція; біженці
  tr: göç; göçmen; mülteci
  id: migrasi; imigrasi; pengungsi
  el: μετανάστευση; πρόσφυγες
  fa: مهاجرت; پناهندگان
  ar: هجرة; لاجئون
  zh: 移民; 难民; 難民
  ja: 移民; 難民
demography:
  ddc: "304.6"
  broader: [social-sciences]
  related: [statistics]
  en: demography; demographic; population studies; census
  de: Demografie; Demographie; Bevölkerungswissenschaft; Volkszählung
  fr: démographie; démographique; recensement
  es: demografía; demográfico; censo
  pt: demografia; demográfico; censo
  it: demografia; demografico; censimento
  nl: demografie; volkstelling
  pl: demografia; demograficzny; spis ludności
  ru: демография; демографический; народонаселение
  uk: демографія; демографічний
  tr: demografi; nüfus
  id: demografi; kependudukan
  el: δημογραφία; δημογραφικός
  fa: جمعیت‌شناسی; سرشماری
  ar: ديموغرافيا; علم السكان
  zh: 人口学; 人口學; 人口
  ja: 人口学; 人口
  keywords-en: population; fertility; mortality
family-studies:
  ddc: "306.85"
  broader: [sociology]
  en: family studies; marriage; parenting
  de: Familienforschung; Familiensoziologie
  fr: sociologie de la famille; mariage; parentalité
  es: estudios de familia; matrimonio
  pt: estudos da família; casamento
  it: sociologia della famiglia; matrimonio
  nl: gezinswetenschappen; huwelijk
  pl: nauki o rodzinie; małżeństwo
  ru: социология семьи; супружество
  uk: соціологія сім'ї; шлюб
  tr: aile çalışmaları; evlilik
  id: ilmu keluarga; perkawinan
  el: κοινωνιολογία της οικογένειας; γάμος
  fa: خانواده‌پژوهی; ازدواج
  ar: دراسات أسرية; زواج
  zh: 家庭研究; 婚姻
  ja: 家族社会学; 結婚
youth-studies:
  ddc: "305.23"
  broader: [sociology]
  en: youth studies; youth; childhood studies
  de: Jugendforschung; Jugend; Kindheitsforschung
  fr: jeunesse; sociologie de l'enfance
  es: juventud; estudios de infancia
  pt: juventude; estudos da infância
  it: gioventù; condizione giovanile
  nl: jeugdonderzoek; jongeren
  pl: młodzież
  ru: молодежь
  uk: молодь
  tr: gençlik
  id: kepemudaan; pemuda
  el: νεολαία
  fa: جوانان
  ar: شباب
  zh: 青年研究; 青少年
  ja: 若者; 青少年
urban-studies:
  ddc: "307.76"
  broader: [sociology]
  related: [human-geography]
  en: urban studies; urban sociology; urbanization; urbanisation
  de: Stadtforschung; Stadtsoziologie; Urbanisierung
  fr: études urbaines; sociologie urbaine
  es: estudios urbanos; sociología urbana
  pt: estudos urbanos; urbanização
  it: studi urbani; sociologia urbana
  nl: stadssociologie; verstedelijking
  pl: studia miejskie; urbanizacja
  ru: урбанистика; урбанизация
  uk: урбаністика; урбанізація
  tr: kent çalışmaları; kentleşme
  id: studi perkotaan; urbanisasi
  el: αστικές σπουδές; αστικοποίηση
  fa: مطالعات شهری; شهرنشینی
  ar: دراسات حضرية
  zh: 城市研究; 都市研究; 城市化
  ja: 都市研究; 都市社会学
rural-studies:
  ddc: "307.72"
  broader: [sociology]
  en: rural studies; rural sociology; rural development
  de: Agrarsoziologie; ländliche Entwicklung
  fr: études rurales; développement rural
  es: estudios rurales; desarrollo rural
  pt: estudos rurais; desenvolvimento rural
  it: sociologia rurale; sviluppo rurale
  nl: plattelandsontwikkeling
  pl: socjologia wsi; rozwój obszarów wiejskich
  ru: социология села; развитие сельских территорий
  uk: розвиток сільських територій
  tr: kırsal kalkınma; kırsal sosyoloji
  id: pembangunan desa; pedesaan
  el: αγροτική κοινωνιολογία; ανάπτυξη της υπαίθρου
  fa: توسعه روستایی
  ar: تنمية ريفية
  zh: 农村发展; 鄉村發展
  ja: 農村社会学; 農村開発
social-problems:
  ddc: "360"
  broader: [social-sciences]
  en: social problems; social services; social issues
  de: soziale Probleme; Sozialdienste
  fr: problèmes sociaux; services sociaux
  es: problemas sociales; servicios sociales
  pt: problemas sociais
  it: problemi sociali; servizi sociali
  nl: sociale problemen
  pl: problemy społeczne
  ru: социальные проблемы
  uk: соціальні проблеми
  tr: sosyal sorunlar
  id: masalah sosial
  el: κοινωνικά προβλήματα
  fa: مسائل اجتماعی; آسیب‌های اجتماعی
  ar: مشكلات اجتماعية
  zh: 社会问题; 社會問題
  ja: 社会問題
social-work:
  ddc: "361.3"
  broader: [social-problems]
  related: [social-policy]
  en: social work; social workers; social care
  de: Soziale Arbeit; Sozialarbeit; Sozialpädagogik
  fr: travail social
  es: trabajo social
  pt: serviço social; assistência social
  it: servizio sociale; lavoro sociale
  nl: maatschappelijk werk; sociaal werk
  pl: praca socjalna
  ru: социальная работа
  uk: соціальна робота
  tr: sosyal hizmet
  id: pekerjaan sosial
  el: κοινωνική εργασία
  fa: مددکاری اجتماعی
  ar: خدمة اجتماعية
  zh: 社会工作; 社會工作
  ja: ソーシャルワーク
social-policy:
  ddc: "361.6"
  broader: [social-problems]
  en: social policy; social welfare; welfare state; social security
  de: Sozialpolitik; Wohlfahrtsstaat; Sozialversicherung
  fr: politique sociale; protection sociale
  es: política social; bienestar social; seguridad social
  pt: política social; previdência social
  it: politica sociale; previdenza sociale
  nl: sociaal beleid; sociale zekerheid
  pl: polityka społeczna
  ru: социальная политика; социальное обеспечение
  uk: соціальна політика
  tr: sosyal politika; sosyal güvenlik
  id: kebijakan sosial; kesejahteraan sosial
  el: κοινωνική πολιτική
  fa: سیاست اجتماعی; رفاه اجتماعی
  ar: سياسة اجتماعية; رعاية اجتماعية
  zh: 社会政策; 社會福利; 社会保障
  ja: 社会政策; 社会福祉; 社会保障
poverty:
  ddc: "362.5"
  broader: [social-problems]
  en: poverty; social inequality; social exclusion
  de: Armut; soziale Ungleichheit
  fr: pauvreté; inégalités sociales
  es: pobreza; desigualdad social
  pt: pobreza; desigualdade social
  it: povertà; disuguaglianza sociale
  nl: armoede
  pl: ubóstwo; nierówności społeczne
  ru: бедность; социальное неравенство
  uk: бідність
  tr: yoksulluk
  id: kemiskinan
  el: φτώχεια
  fa: فقر
  ar: فقر
  zh: 贫困; 貧窮
  ja: 貧困
disability-studies:
  ddc: "362.4"
  broader: [social-problems]
  related: [special-education]
  en: disability studies; disability; disabled people
  de: Behinderung
  fr: situation de handicap; personnes handicapées
  es: discapacidad
  pt: pessoas com deficiência
  it: disabilità
  nl: gehandicapten
  pl: niepełnosprawność
  ru: инвалидность
  uk: інвалідність
  tr: engellilik
  id: disabilitas
  el: αναπηρία
  fa: معلولیت
  ar: إعاقة
  zh: 残疾; 身心障礙
  ja: 障害学; 障害者
community-service:
  broader: [social-work]
  en: community service; community engagement; community development; community empowerment
  de: Gemeinwesenarbeit
  fr: développement communautaire
  es: desarrollo comunitario; extensión universitaria
  pt: desenvolvimento comunitário; extensão universitária
  it: sviluppo di comunità
  nl: opbouwwerk
  pl: rozwój społeczności lokalnej
  ru: развитие местных сообществ
  uk: розвиток громад
  tr: toplum hizmeti
  id: pengabdian masyarakat; pengabdian kepada masyarakat; pemberdayaan masyarakat; abdimas
  el: κοινοτική ανάπτυξη
  fa: توسعه اجتماع‌محور
  ar: خدمة المجتمع
  zh: 社区服务; 社區發展
  ja: 地域貢献
criminology:
  ddc: "364"
  broader: [social-sciences]
  related: [criminal-law]
  en: criminology; crime; criminal justice; delinquency
  de: Kriminologie; Kriminalität
  fr: criminologie; criminalité; délinquance
  es: criminología; delincuencia; criminalidad
  pt: criminologia; criminalidade
  it: criminologia; criminalità
  nl: criminologie; criminaliteit
  pl: kryminologia; przestępczość
  ru: криминология; преступность
  uk: кримінологія; злочинність
  tr: kriminoloji; suçluluk
  id: kriminologi; kejahatan
  el: εγκληματολογία; εγκληματικότητα
  fa: جرم‌شناسی; بزهکاری
  ar: علم الإجرام; جريمة
  zh: 犯罪学; 犯罪學; 犯罪
  ja: 犯罪学; 犯罪
  keywords-en: criminal; offenders; forensic; victimology; violence
policing:
  ddc: "363.2"
  broader: [criminology]
  en: policing; law enforcement; police science
  de: Polizei
  fr: sciences policières; forces de l'ordre
  es: policía; policial
  pt: polícia; policial
  it: polizia
  nl: politiewerk; rechtshandhaving
  pl: policja
  ru: полиция; правоохранительные органы
  uk: поліція; правоохоронні органи
  tr: polislik; kolluk
  id: kepolisian
  el: αστυνομία
  fa: پلیس; انتظامی
  ar: شرطة
  zh: 警察; 警务
  ja: 警察
prisons:
  ddc: "365"
  broader: [criminology]
  en: prisons; penology; incarceration
  de: Strafvollzug; Gefängnis
  fr: prisons; pénitentiaire
  es: prisiones; penitenciario; cárcel
  pt: prisões; penitenciário
  it: carcere; penitenziario
  nl: gevangenis
  pl: więziennictwo; więzienie
  ru: тюрьма; пенитенциарный
  uk: в'язниця; пенітенціарний
  tr: cezaevi
  id: penjara; pemasyarakatan
  el: φυλακές
  fa: زندان
  ar: سجون
  zh: 监狱; 監獄
  ja: 刑務所
communication:
  ddc: "302.2"
  broader: [social-sciences]
  en: communication; communication studies; communication sciences
  de: Kommunikationswissenschaft; Kommunikation
  fr: communication; sciences de la communication
  es: comunicación; ciencias de la comunicación
  pt: comunicação; ciências da comunicação
  it: comunicazione; scienze della comunicazione
  nl: communicatiewetenschap; communicatie
  pl: komunikacja społeczna; komunikologia
  ru: коммуникация; коммуникативистика
  uk: комунікація; соціальні комунікації
  tr: iletişim; iletişim bilimleri
  id: komunikasi; ilmu komunikasi
  el: επικοινωνία
  fa: ارتباطات; علوم ارتباطات
  ar: علوم الاتصال; تواصل
  zh: 传播学; 傳播學
  ja: コミュニケーション
  keywords-en: media; journalism; television; broadcasting; audiovisual
  keywords-es: medios; periodismo
  keywords-pt: mídia; jornalismo
mass-media:
  ddc: "302.23"
  broader: [communication]
  en: mass media; media studies
  de: Massenmedien; Medienwissenschaft
  fr: médias de masse; études médiatiques
  es: medios de comunicación
  pt: mídia; meios de comunicação
  it: mass media; mezzi di comunicazione
  nl: massamedia; mediastudies
  pl: medioznawstwo; media masowe
  ru: СМИ; средства массовой информации; медиа
  uk: ЗМІ; медіа
  tr: medya
  id: media massa
  el: μέσα μαζικής ενημέρωσης; ΜΜΕ
  fa: رسانه
  ar: إعلام; وسائل الإعلام
  zh: 大众传媒; 大眾傳播; 媒体
  ja: マスメディア; メディア研究
  keywords-en: media; television; radio; broadcasting
social-media:
  ddc: "302.231"
  broader: [mass-media]
  en: social media; social networking sites
  de: soziale Medien
  fr: médias sociaux; réseaux sociaux
  es: redes sociales
  pt: mídias sociais; redes sociais
  it: social media
  nl: sociale media
  pl: media społecznościowe
  ru: социальные сети
  uk: соціальні мережі
  tr: sosyal medya
  id: media sosial
  el: μέσα κοινωνικής δικτύωσης
  fa: رسانه‌های اجتماعی; شبکه‌های اجتماعی
  ar: وسائل التواصل الاجتماعي
  zh: 社交媒体; 社群媒體
  ja: ソーシャルメディア
tourism:
  ddc: "338.4791"
  broader: [social-sciences]
  related: [hospitality]
  en: tourism; tourist; ecotourism
  de: Tourismus; touristisch; Fremdenverkehr
  fr: tourisme; touristique
  es: turismo; turístico
  pt: turismo; turístico
  it: turismo; turistico
  nl: toerisme; toeristisch
  pl: turystyka; turystyczny
  ru: туризм; туристический; туристский
  uk: туризм; туристичний
  tr: turizm; turistik
  id: pariwisata; wisata; kepariwisataan
  el: τουρισμός; τουριστικός
  fa: گردشگری; توریسم
  ar: سياحة; سياحي
  zh: 旅游; 旅遊; 觀光
  ja: 観光; ツーリズム
  keywords-en: travel industry; leisure
hospitality:
  ddc: "647.94"
  broader: [tourism]
  en: hospitality; hotel management; hotels
  de: Hotellerie; Gastgewerbe
  fr: hôtellerie
  es: hostelería; hotelería
  pt: hotelaria; hospitalidade
  it: industria alberghiera; ospitalità
  nl: horeca
  pl: hotelarstwo
  ru: гостиничное дело; гостеприимство
  uk: готельна справа; гостинність
  tr: otelcilik; konaklama
  id: perhotelan
  el: ξενοδοχεία
  fa: هتلداری
  ar: فندقة; ضيافة
  zh: 酒店管理; 餐旅
  ja: ホスピタリティ; ホテル
customs-and-traditions:
  ddc: "390"
  broader: [anthropology]
  related: [folklore]
  en: customs and traditions; manners and customs; social life and customs; etiquette
  de: Brauchtum; Bräuche
  fr: mœurs et coutumes; coutumes
  es: usos y costumbres; costumbres
  pt: usos e costumes
  it: usi e costumi; usanze
  nl: zeden en gewoonten
  pl: obyczaje; obrzędy
  ru: обычаи; обряды
  uk: звичаї; обряди
  tr: gelenek ve görenekler
  id: adat istiadat
  el: ήθη και έθιμα
  fa: آداب و رسوم
  ar: عادات وتقاليد
  zh: 风俗; 風俗; 习俗
  ja: 風俗習慣; 年中行事
folklore:
  ddc: "398"
  broader: [social-sciences]
  related: [ethnology]
  en: folklore; folklife; folk tales; fairy tales; oral tradition
  de: Volkskunde; Folklore; Märchen
  fr: folklore; contes populaires; tradition orale
  es: folclore; folklore; tradición oral
  pt: folclore; tradição oral
  it: folclore; tradizioni popolari; fiabe
  nl: volkskunde; folklore; volksverhalen
  pl: folklor; folklorystyka; kultura ludowa
  ru: фольклор; фольклористика; сказки
  uk: фольклор; фольклористика; казки
  tr: halkbilim; halk bilimi; folklor
  id: folklor; cerita rakyat; tradisi lisan
  el: λαογραφία; λαογραφικός; παραμύθια
  fa: فولکلور; فرهنگ عامه
  ar: فولكلور; تراث شعبي
  zh: 民俗学; 民俗; 民间文学
  ja: 民俗学; 民俗; 民話
asian-studies:
  broader: [social-sciences]
  related: [asian-history]
  en: Asian studies; Oriental studies
  de: Asienwissenschaften; Orientalistik
  fr: études asiatiques; études orientales
  es: estudios asiáticos; estudios orientales
  pt: estudos asiáticos; estudos orientais
  it: studi asiatici; orientalistica
  nl: Aziëstudies; oriëntalistiek
  pl: orientalistyka; studia azjatyckie
  ru: востоковедение
  uk: сходознавство
  tr: Asya çalışmaları; şarkiyat
  id: kajian Asia
  el: ασιατικές σπουδές
  fa: مطالعات آسیا; شرق‌شناسی
  ar: دراسات آسيوية; استشراق
  zh: 亚洲研究; 亞洲研究
  ja: アジア研究; 東洋学
african-studies:
  broader: [social-sciences]
  related: [african-history]
  en: African studies
  de: Afrikanistik; Afrikawissenschaften
  fr: études africaines
  es: estudios africanos
  pt: estudos africanos
  it: africanistica
  nl: Afrikastudies
  pl: afrykanistyka
  ru: африканистика
  uk: африканістика
  tr: Afrika çalışmaları
  id: kajian Afrika
  el: αφρικανικές σπουδές
  fa: مطالعات آفریقا
  ar: دراسات أفريقية
  zh: 非洲研究
  ja: アフリカ研究
latin-american-studies:
  broader: [social-sciences]
  related: [latin-american-history]
  en: Latin American studies
  de: Lateinamerikanistik
  fr: études latino-américaines
  es: estudios latinoamericanos
  pt: estudos latino-americanos
  it: studi latinoamericani
  nl: Latijns-Amerikastudies
  pl: latynoamerykanistyka
  ru: латиноамериканистика
  uk: латиноамериканістика
  tr: Latin Amerika çalışmaları
  id: kajian Amerika Latin
  el: λατινοαμερικανικές σπουδές
  fa: مطالعات آمریکای لاتین
  ar: دراسات أمريكا اللاتينية
  zh: 拉丁美洲研究
  ja: ラテンアメリカ研究
