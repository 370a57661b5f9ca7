# Economics, business and management.
# Model-written, and not reviewed by a librarian. The format is in README.md.
economics:
  ddc: "330"
  broader: [social-sciences]
  related: [business]
  en: economics; economic; economy; economist
  de: Wirtschaftswissenschaften; Wirtschaft; Volkswirtschaftslehre; Ökonomie; ökonomisch; Volkswirtschaft
  fr: économie; économique; sciences économiques
  es: economía; económico; ciencias económicas
  pt: economia; econômico; económico
  it: economia; economico; scienze economiche
  nl: economie; economisch
  pl: ekonomia; ekonomiczny; gospodarka; gospodarczy
  ru: экономика; экономический
  uk: економіка; економічний
  tr: iktisat; ekonomi; iktisadi; ekonomik
  id: ekonomi; ilmu ekonomi; perekonomian
  el: οικονομικά; οικονομία; οικονομικός
  fa: اقتصاد; اقتصادی; علم اقتصاد; علوم اقتصادی
  ar: اقتصاد; اقتصادي
  zh: 经济学; 經濟學; 经济; 經濟
  ja: 経済学; 経済
  ca: economia
  ro: economie; economic
  cs: ekonomie; ekonomický
  hr: ekonomija; ekonomski
  sv: ekonomi; ekonomisk
  fi: taloustiede
  hu: közgazdaságtan
  lt: ekonomika
  keywords-en: markets; inflation; political economy
  keywords-la: oeconomicus; oeconomia; economicus
econometrics:
  ddc: "330.015195"
  broader: [economics]
  related: [statistics]
  en: econometrics; econometric
  de: Ökonometrie
  fr: économétrie
  es: econometría
  pt: econometria
  it: econometria
  nl: econometrie
  pl: ekonometria
  ru: эконометрика
  uk: економетрика
  tr: ekonometri
  id: ekonometrika
  el: οικονομετρία
  fa: اقتصادسنجی
  ar: اقتصاد قياسي
  zh: 计量经济学; 計量經濟學
  ja: 計量経済学
macroeconomics:
  ddc: "339"
  broader: [economics]
  en: macroeconomics; macroeconomic; monetary policy; economic policy
  de: Makroökonomie; Geldpolitik; Wirtschaftspolitik
  fr: macroéconomie; politique monétaire
  es: macroeconomía; política monetaria
  pt: macroeconomia; política monetária
  it: macroeconomia; politica monetaria
  nl: macro-economie; monetair beleid
  pl: makroekonomia; polityka pieniężna
  ru: макроэкономика; денежно-кредитная политика
  uk: макроекономіка; монетарна політика
  tr: makroekonomi; para politikası
  id: makroekonomi; kebijakan moneter
  el: μακροοικονομία
  fa: اقتصاد کلان; سیاست پولی
  ar: اقتصاد كلي; سياسة نقدية
  zh: 宏观经济; 總體經濟
  ja: マクロ経済学; 金融政策
microeconomics:
  ddc: "338.5"
  broader: [economics]
  en: microeconomics; microeconomic
  de: Mikroökonomie
  fr: microéconomie
  es: microeconomía
  pt: microeconomia
  it: microeconomia
  nl: micro-economie
  pl: mikroekonomia
  ru: микроэкономика
  uk: мікроекономіка
  tr: mikroekonomi
  id: mikroekonomi
  el: μικροοικονομία
  fa: اقتصاد خرد
  ar: اقتصاد جزئي
  zh: 微观经济; 個體經濟
  ja: ミクロ経済学
labor:
  ddc: "331"
  broader: [economics]
  en: labor economics; labour economics; labor market; labour market; employment; unemployment
  de: Arbeitsmarkt; Arbeitslosigkeit; Beschäftigung
  fr: économie du travail; marché du travail; chômage
  es: economía laboral; mercado laboral; empleo; desempleo
  pt: economia do trabalho; mercado de trabalho; emprego; desemprego
  it: economia del lavoro; mercato del lavoro; disoccupazione
  nl: arbeidsmarkt; werkgelegenheid; werkloosheid
  pl: rynek pracy; zatrudnienie; bezrobocie
  ru: экономика труда; рынок труда; занятость; безработица
  uk: ринок праці; зайнятість; безробіття
  tr: çalışma ekonomisi; istihdam; işsizlik
  id: ketenagakerjaan; pengangguran
  el: αγορά εργασίας; απασχόληση; ανεργία
  fa: بازار کار; اشتغال; بیکاری
  ar: سوق العمل; بطالة
  zh: 劳动经济; 就业; 就業
  ja: 労働経済; 雇用
trade-unions:
  ddc: "331.88"
  broader: [labor]
  en: trade unions; labor unions; labor movement; labour movement; industrial relations
  de: Gewerkschaften; Arbeiterbewegung
  fr: syndicalisme; syndicats; mouvement ouvrier
  es: sindicatos; movimiento obrero; relaciones laborales
  pt: sindicatos; movimento operário
  it: sindacati; movimento operaio
  nl: vakbonden; arbeidersbeweging
  pl: związki zawodowe; ruch robotniczy
  ru: профсоюзы; рабочее движение
  uk: профспілки
  tr: sendika; endüstri ilişkileri
  id: serikat pekerja; hubungan industrial
  el: συνδικαλισμός; εργατικό κίνημα
  fa: اتحادیه کارگری
  ar: نقابات عمالية
  zh: 工会; 工會
  ja: 労働組合; 労働運動
finance:
  ddc: "332"
  broader: [economics, business]
  en: finance; financial; capital markets; stock market
  de: Finanzwirtschaft; Finanzen; Finanzierung; Kapitalmarkt
  fr: finance; financier
  es: finanzas; financiero
  pt: finanças; financeiro
  it: finanza; finanziario
  nl: financiën; financieel
  pl: finanse; finansowy
  ru: финансы; финансовый
  uk: фінанси; фінансовий
  tr: finans; finansal; finansman
  id: keuangan; pasar modal
  el: χρηματοοικονομικά; χρηματοοικονομικός
  fa: امور مالی; مدیریت مالی; بازار سرمایه
  ar: تمويل; علوم مالية; أسواق مالية
  zh: 金融; 财务; 財務
  ja: 金融; ファイナンス; 財務
  keywords-en: investment; monetary; securities; asset pricing
banking:
  ddc: "332.1"
  broader: [finance]
  en: banking; central bank; commercial banks
  de: Bankwesen; Banken
  fr: secteur bancaire; bancaire
  es: banca; bancario
  pt: bancário; sistema bancário
  it: banca; bancario
  nl: bankwezen
  pl: bankowość; bankowy
  ru: банковское дело; банковский
  uk: банківська справа; банківський
  tr: bankacılık
  id: perbankan
  el: τραπεζική; τράπεζες
  fa: بانکداری
  ar: مصارف; بنوك; مصرفي
  zh: 银行; 銀行
  ja: 銀行
insurance:
  ddc: "368"
  broader: [finance]
  en: insurance; actuarial
  de: Versicherung
  fr: assurances; actuariat
  es: seguros; actuarial
  pt: seguros; atuarial
  it: assicurazioni
  nl: verzekeringen
  pl: ubezpieczenia
  ru: страхование
  uk: страхування
  tr: sigortacılık; sigorta
  id: asuransi
  el: ασφάλιση
  fa: بیمه
  ar: تأمين
  zh: 保险; 保險
  ja: 保険
islamic-economics:
  broader: [economics]
  related: [islamic-law]
  en: Islamic economics; Islamic finance; Islamic banking
  de: islamisches Finanzwesen
  fr: finance islamique
  es: finanzas islámicas
  pt: finanças islâmicas
  it: finanza islamica
  nl: islamitisch bankieren
  pl: finanse islamskie
  ru: исламские финансы
  uk: ісламські фінанси
  tr: İslam ekonomisi; İslami finans
  id: ekonomi syariah; ekonomi Islam; perbankan syariah
  el: ισλαμική τραπεζική
  fa: اقتصاد اسلامی; بانکداری اسلامی
  ar: اقتصاد إسلامي; تمويل إسلامي
  zh: 伊斯兰金融
  ja: イスラム金融
environmental-economics:
  ddc: "333"
  broader: [economics]
  related: [environmental-sciences]
  en: environmental economics; resource economics; energy economics; ecological economics
  de: Umweltökonomie; Ressourcenökonomie
  fr: économie de l'environnement
  es: economía ambiental
  pt: economia ambiental
  it: economia ambientale
  nl: milieueconomie
  pl: ekonomia środowiska
  ru: экономика природопользования
  uk: економіка природокористування
  tr: çevre ekonomisi
  id: ekonomi lingkungan
  el: οικονομικά του περιβάλλοντος
  fa: اقتصاد محیط زیست
  ar: اقتصاد البيئة
  zh: 环境经济学; 環境經濟學
  ja: 環境経済学
real-estate:
  ddc: "333.33"
  broader: [economics]
  en: real estate; housing market
  de: Immobilien; Wohnungsmarkt
  fr: immobilier
  es: bienes raíces; inmobiliario
  pt: imobiliário
  it: immobiliare
  nl: vastgoed; woningmarkt
  pl: nieruchomości
  ru: недвижимость
  uk: нерухомість
  tr: gayrimenkul
  id: real estat
  el: ακίνητα
  fa: املاک و مستغلات
  ar: عقارات
  zh: 房地产; 不動產
  ja: 不動産
cooperatives:
  ddc: "334"
  broader: [economics]
  en: cooperatives; social economy
  de: Genossenschaften
  fr: coopératives; économie sociale
  es: cooperativismo; economía social
  pt: cooperativismo; economia solidária
  it: società cooperative; economia sociale
  nl: coöperaties
  pl: spółdzielczość; ekonomia społeczna
  ru: кооперативы
  uk: кооперативи
  tr: kooperatifçilik
  id: koperasi
  el: συνεταιρισμοί
  fa: تعاونی
  ar: تعاونيات
  zh: 合作社
  ja: 協同組合
public-finance:
  ddc: "336"
  broader: [economics]
  en: public finance; taxation; taxes; fiscal policy; tax law
  de: Finanzwissenschaft; Besteuerung; Steuerrecht
  fr: finances publiques; fiscalité; impôts
  es: hacienda pública; tributación; impuestos; derecho tributario
  pt: finanças públicas; tributação; direito tributário
  it: finanza pubblica; tassazione; diritto tributario
  nl: overheidsfinanciën; belastingrecht
  pl: finanse publiczne; podatki
  ru: государственные финансы; налогообложение; налоги
  uk: державні фінанси; оподаткування; податки
  tr: maliye; vergi
  id: keuangan negara; perpajakan; pajak
  el: δημόσια οικονομικά; φορολογία
  fa: مالیه عمومی; مالیات
  ar: مالية عامة; ضرائب
  zh: 财政; 財政; 税收
  ja: 財政; 租税
international-economics:
  ddc: "337"
  broader: [economics]
  en: international economics; world economy
  de: Weltwirtschaft; Globalisierung
  fr: économie internationale; mondialisation
  es: economía internacional; globalización
  pt: economia internacional; globalização
  it: economia internazionale; globalizzazione
  nl: wereldeconomie; globalisering
  pl: gospodarka światowa; globalizacja
  ru: мировая экономика; глобализация
  uk: світова економіка; глобалізація
  tr: uluslararası iktisat; küreselleşme
  id: ekonomi internasional; globalisasi
  el: διεθνής οικονομία; παγκοσμιοποίηση
  fa: اقتصاد بین‌الملل; جهانی‌شدن
  ar: اقتصاد دولي; عولمة
  zh: 国际经济; 國際經濟; 全球化
  ja: 国際経済; グローバリゼーション
  keywords-en: globalization; globalisation
economic-development:
  ddc: "338.9"
  broader: [economics]
  en: economic development; development studies; development economics; economic growth; developing countries
  de: Wirtschaftsentwicklung; Entwicklungspolitik; Entwicklungsländer
  fr: développement économique; croissance économique
  es: desarrollo económico; crecimiento económico
  pt: desenvolvimento econômico; crescimento econômico
  it: sviluppo economico; crescita economica
  nl: economische ontwikkeling; ontwikkelingssamenwerking
  pl: rozwój gospodarczy; wzrost gospodarczy
  ru: экономическое развитие; экономический рост
  uk: економічний розвиток
  tr: ekonomik kalkınma; ekonomik büyüme
  id: ekonomi pembangunan; pertumbuhan ekonomi
  el: οικονομική ανάπτυξη
  fa: توسعه اقتصادی; رشد اقتصادی
  ar: تنمية اقتصادية
  zh: 经济发展; 經濟發展
  ja: 経済発展; 開発経済学
regional-development:
  broader: [economics, human-geography]
  en: regional development; regional economics; regional science
  de: Regionalentwicklung; Regionalökonomie
  fr: développement régional; développement territorial
  es: desarrollo regional
  pt: desenvolvimento regional
  it: sviluppo regionale
  nl: regionale ontwikkeling
  pl: rozwój regionalny
  ru: региональная экономика; региональное развитие
  uk: регіональна економіка; регіональний розвиток
  tr: bölgesel kalkınma
  id: pembangunan daerah
  el: περιφερειακή ανάπτυξη
  fa: توسعه منطقه‌ای
  ar: تنمية إقليمية
  zh: 区域经济; 區域發展
  ja: 地域経済
economic-history:
  ddc: "330.9"
  broader: [economics, history]
  en: economic history; business history
  de: Wirtschaftsgeschichte
  fr: histoire économique
  es: historia económica
  pt: história econômica
  it: storia economica
  nl: economische geschiedenis
  pl: historia gospodarcza
  ru: экономическая история
  uk: економічна історія
  tr: iktisat tarihi
  id: sejarah ekonomi
  el: οικονομική ιστορία
  fa: تاریخ اقتصادی
  ar: تاريخ اقتصادي
  zh: 经济史; 經濟史
  ja: 経済史
commerce:
  ddc: "380"
  broader: [economics, business]
  en: commerce; retail trade; retailing
  de: Handel; Einzelhandel
  fr: commerce
  es: comercio
  pt: comércio
  it: commercio
  nl: handel; detailhandel
  pl: handel
  ru: торговля; коммерция
  uk: торгівля; комерція
  tr: ticaret
  id: perdagangan
  el: εμπόριο
  fa: تجارت; بازرگانی
  ar: تجارة
  zh: 贸易; 貿易; 商业
  ja: 商業; 商学
international-trade:
  ddc: "382"
  broader: [commerce, international-economics]
  en: international trade; foreign trade
  de: Außenhandel; Welthandel
  fr: commerce international; commerce extérieur
  es: comercio internacional; comercio exterior
  pt: comércio internacional; comércio exterior
  it: commercio internazionale
  nl: internationale handel
  pl: handel zagraniczny
  ru: международная торговля; внешняя торговля
  uk: міжнародна торгівля
  tr: dış ticaret; uluslararası ticaret
  id: perdagangan internasional
  el: διεθνές εμπόριο
  fa: تجارت بین‌الملل
  ar: تجارة دولية
  zh: 国际贸易; 國際貿易
  ja: 国際貿易; 貿易
e-commerce:
  ddc: "381.142"
  broader: [commerce]
  en: e-commerce; electronic commerce
  de: elektronischer Handel; Onlinehandel
  fr: commerce électronique
  es: comercio electrónico
  pt: comércio eletrônico
  it: commercio elettronico
  nl: elektronische handel
  pl: handel elektroniczny
  ru: электронная коммерция
  uk: електронна комерція
  tr: e-ticaret
  id: perdagangan elektronik
  el: ηλεκτρονικό εμπόριο
  fa: تجارت الکترونیک
  ar: تجارة إلكترونية
  zh: 电子商务; 電子商務
  ja: 電子商取引
business:
  ddc: "650"
  broader: [social-sciences]
  related: [economics]
  en: business; business administration; business studies
  de: Betriebswirtschaft; Betriebswirtschaftslehre; Unternehmen
  fr: administration des affaires; entreprises
  es: administración de empresas; negocios; empresarial; empresas
  pt: administração de empresas; negócios; empresarial; empresas
  it: economia aziendale; aziendale; imprese
  nl: bedrijfskunde; bedrijfseconomie
  pl: biznes; przedsiębiorstwo
  ru: бизнес; предприятие
  uk: бізнес; підприємство
  tr: işletme; işletmecilik
  id: bisnis; administrasi bisnis
  el: διοίκηση επιχειρήσεων; επιχειρήσεις
  fa: کسب و کار; مدیریت بازرگانی
  ar: إدارة الأعمال
  zh: 工商管理; 企業管理; 企业
  ja: ビジネス; 企業
  keywords-en: enterprise; corporate; companies; firms; commercial
  keywords-es: empresarial; administración
  keywords-pt: empresarial; administração
management:
  ddc: "658"
  broader: [business]
  en: management; managerial; management science
  de: Management; Unternehmensführung
  fr: management; sciences de gestion; gestion
  es: gestión; gerencia
  pt: gestão; gerenciamento
  it: management; gestione aziendale
  nl: management; bedrijfsvoering
  pl: zarządzanie; nauki o zarządzaniu
  ru: менеджмент; управленческий; управление
  uk: менеджмент; управлінський
  tr: yönetim; yönetim bilimleri
  id: manajemen
  el: μάνατζμεντ; διοικητική επιστήμη; διοίκηση
  fa: مدیریت
  ar: إدارة; علوم إدارية
  zh: 管理学; 管理學; 管理科学
  ja: 経営学; 経営; マネジメント
  keywords-en: managers; organizational; organisational; strategic; administration
  keywords-es: administración
  keywords-pt: administração
accounting:
  ddc: "657"
  broader: [business]
  related: [finance]
  en: accounting; accountancy; auditing; bookkeeping
  de: Rechnungswesen; Rechnungslegung; Buchhaltung; Wirtschaftsprüfung
  fr: comptabilité; comptable
  es: contabilidad; contable; contaduría; auditoría
  pt: contabilidade; contábil; ciências contábeis; auditoria
  it: contabilità; ragioneria
  nl: accountancy; boekhouding
  pl: rachunkowość; księgowość
  ru: бухгалтерский учет; аудит
  uk: бухгалтерський облік; аудит
  tr: muhasebe
  id: akuntansi
  el: λογιστική; ελεγκτική
  fa: حسابداری; حسابرسی
  ar: محاسبة
  zh: 会计; 會計; 审计
  ja: 会計; 会計学; 監査
  keywords-en: audit; accountants
marketing:
  ddc: "658.8"
  broader: [business]
  en: marketing; consumer behavior; consumer behaviour; branding
  de: Marketing; Konsumentenverhalten
  fr: marketing; mercatique
  es: marketing; mercadotecnia; mercadeo
  pt: marketing; comportamento do consumidor
  it: marketing
  nl: marketing; consumentengedrag
  pl: marketing; marketingowy
  ru: маркетинг; маркетинговый
  uk: маркетинг; маркетинговий
  tr: pazarlama
  id: pemasaran
  el: μάρκετινγκ
  fa: بازاریابی
  ar: تسويق
  zh: 市场营销; 营销; 行銷
  ja: マーケティング
  keywords-en: consumers; brands
advertising:
  ddc: "659"
  broader: [marketing, communication]
  en: advertising; advertisements
  de: Werbung
  fr: publicité
  es: publicidad
  pt: publicidade
  it: pubblicità
  nl: reclame
  pl: reklama
  ru: реклама
  uk: реклама
  tr: reklamcılık; reklam
  id: periklanan; iklan
  el: διαφήμιση
  fa: تبلیغات
  ar: إعلانات; إشهار
  zh: 广告; 廣告
  ja: 広告
public-relations:
  ddc: "659.2"
  broader: [communication]
  en: public relations
  de: Öffentlichkeitsarbeit
  fr: relations publiques
  es: relaciones públicas
  pt: relações públicas
  it: relazioni pubbliche
  nl: public relations
  pl: public relations
  ru: связи с общественностью
  uk: зв'язки з громадськістю
  tr: halkla ilişkiler
  id: hubungan masyarakat; humas
  el: δημόσιες σχέσεις
  fa: روابط عمومی
  ar: علاقات عامة
  zh: 公共关系; 公共關係
  ja: パブリック・リレーションズ
human-resources:
  ddc: "658.3"
  broader: [management]
  en: human resources; personnel management
  de: Personalmanagement; Personalwesen
  fr: ressources humaines
  es: recursos humanos
  pt: recursos humanos; gestão de pessoas
  it: risorse umane
  nl: personeelsmanagement
  pl: zasoby ludzkie
  ru: управление персоналом
  uk: управління персоналом
  tr: insan kaynakları
  id: sumber daya manusia
  el: ανθρώπινο δυναμικό
  fa: منابع انسانی
  ar: موارد بشرية
  zh: 人力资源; 人力資源
  ja: 人的資源; 人事管理
leadership:
  ddc: "658.4092"
  broader: [management]
  en: leadership
  de: Mitarbeiterführung; Leadership
  fr: leadership
  es: liderazgo
  pt: liderança
  it: leadership
  nl: leiderschap
  pl: przywództwo
  ru: лидерство
  uk: лідерство
  tr: liderlik
  id: kepemimpinan
  el: ηγεσία
  fa: رهبری سازمانی
  ar: قيادة إدارية
  zh: 领导力; 領導力
  ja: リーダーシップ
entrepreneurship:
  ddc: "658.421"
  broader: [business]
  en: entrepreneurship; entrepreneurs; small business; startups
  de: Unternehmertum; Unternehmensgründung
  fr: entrepreneuriat
  es: emprendimiento; pymes
  pt: empreendedorismo
  it: imprenditorialità
  nl: ondernemerschap
  pl: przedsiębiorczość
  ru: предпринимательство; малый бизнес
  uk: підприємництво
  tr: girişimcilik
  id: kewirausahaan; UMKM
  el: επιχειρηματικότητα
  fa: کارآفرینی
  ar: ريادة الأعمال
  zh: 创业; 創業
  ja: 起業; 中小企業
logistics:
  ddc: "658.7"
  broader: [management]
  en: logistics; supply chain
  de: Logistik; Lieferkette
  fr: logistique
  es: logística; cadena de suministro
  pt: logística; cadeia de suprimentos
  it: logistica
  nl: logistiek
  pl: logistyka; łańcuch dostaw
  ru: логистика
  uk: логістика
  tr: lojistik; tedarik zinciri
  id: logistik; rantai pasok
  el: εφοδιαστική
  fa: لجستیک; زنجیره تأمین
  ar: لوجستيات; سلسلة التوريد
  zh: 物流; 供应链; 供應鏈
  ja: 物流; ロジスティクス
