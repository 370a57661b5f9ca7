# Computer science and its branches.
# Model-written, and not reviewed by a librarian. The format is in README.md.
computer-science:
  ddc: "004"
  en: computer science; computing; informatics; computer
  de: Informatik; Computer; Datenverarbeitung
  fr: informatique; ordinateur
  es: informática; computación; computadora; ciencias de la computación
  pt: computação; informática; computador
  it: informatica; computer
  nl: informatica; computer
  pl: informatyka; informatyczny; komputer
  ru: информатика; компьютер; компьютерный
  uk: інформатика; комп'ютер; комп'ютерний
  tr: bilgisayar bilimi; bilgisayar; bilişim
  id: ilmu komputer; informatika; komputer
  el: πληροφορική; υπολογιστής; επιστήμη υπολογιστών
  fa: علوم کامپیوتر; رایانه; کامپیوتر; علوم رایانه; انفورماتیک
  ar: علوم الحاسوب; حاسوب; معلوماتية; علوم الحاسب; حاسب
  zh: 计算机科学; 计算机; 電腦
  ja: 計算機科学; コンピュータ; 情報工学; 情報科学
  ca: informàtica
  ro: informatică
  cs: informatika
  hr: računarstvo; informatika
  sv: datavetenskap
  fi: tietojenkäsittelytiede
  hu: informatika
  lt: informatika
  keywords-en: computational; computation; informatic; programming; digital systems; distributed systems; multimedia; wireless networks; information processing
  keywords-la: informaticus
  keywords-es: computacional
  keywords-pt: computacional
information-technology:
  broader: [computer-science]
  en: information technology; ICT
  de: Informationstechnik; Informationstechnologie
  fr: technologies de l'information
  es: tecnologías de la información
  pt: tecnologia da informação
  it: tecnologie dell'informazione
  nl: informatietechnologie
  pl: technologie informacyjne
  ru: информационные технологии
  uk: інформаційні технології
  tr: bilgi teknolojileri
  id: teknologi informasi
  el: τεχνολογία πληροφοριών
  fa: فناوری اطلاعات
  ar: تكنولوجيا المعلومات
  zh: 信息技术; 資訊科技
  ja: 情報技術
software:
  ddc: "005"
  broader: [computer-science]
  en: software; software engineering; computer programming
  de: Software; Softwaretechnik; Programmierung
  fr: logiciel; génie logiciel
  es: software; ingeniería de software
  pt: software; engenharia de software
  it: software; ingegneria del software
  nl: software; programmeren
  pl: oprogramowanie; programowanie
  ru: программное обеспечение; программирование
  uk: програмне забезпечення; програмування
  tr: yazılım; programlama
  id: perangkat lunak; pemrograman
  el: λογισμικό
  fa: نرم‌افزار; برنامه‌نویسی
  ar: برمجيات; برمجة
  zh: 软件; 軟體; 程序设计
  ja: ソフトウェア; プログラミング
algorithms:
  ddc: "005.1"
  broader: [computer-science]
  en: algorithms; algorithmic
  de: Algorithmus; Algorithmen
  fr: algorithme; algorithmique
  es: algoritmo
  pt: algoritmo
  it: algoritmo
  nl: algoritme
  pl: algorytm
  ru: алгоритм
  uk: алгоритм
  tr: algoritma
  id: algoritma
  el: αλγόριθμος
  fa: الگوریتم
  ar: خوارزمية
  zh: 算法; 演算法
  ja: アルゴリズム
databases:
  ddc: "005.74"
  broader: [computer-science]
  en: databases
  de: Datenbank
  fr: base de données
  es: base de datos
  pt: banco de dados
  it: basi di dati
  nl: databank
  pl: bazy danych
  ru: базы данных
  uk: бази даних
  tr: veritabanı
  id: basis data
  el: βάσεις δεδομένων
  fa: پایگاه داده
  ar: قواعد البيانات
  zh: 数据库; 資料庫
  ja: データベース
information-systems:
  broader: [computer-science]
  en: information systems
  de: Informationssystem; Wirtschaftsinformatik
  fr: système d'information
  es: sistemas de información
  pt: sistemas de informação
  it: sistemi informativi
  nl: informatiesysteem
  pl: systemy informacyjne
  ru: информационные системы
  uk: інформаційні системи
  tr: bilgi sistemleri
  id: sistem informasi
  el: πληροφοριακά συστήματα
  fa: سیستم‌های اطلاعاتی
  ar: نظم المعلومات
  zh: 信息系统; 資訊系統
  ja: 情報システム
cybersecurity:
  ddc: "005.8"
  broader: [computer-science]
  en: cybersecurity; computer security; information security
  de: Cybersicherheit; IT-Sicherheit
  fr: cybersécurité; sécurité informatique
  es: ciberseguridad
  pt: cibersegurança
  it: sicurezza informatica
  nl: cyberbeveiliging
  pl: cyberbezpieczeństwo
  ru: кибербезопасность; информационная безопасность
  uk: кібербезпека
  tr: siber güvenlik
  id: keamanan siber
  el: κυβερνοασφάλεια
  fa: امنیت سایبری
  ar: أمن سيبراني
  zh: 网络安全; 資訊安全
  ja: 情報セキュリティ
cryptography:
  ddc: "005.82"
  broader: [cybersecurity]
  en: cryptography; encryption
  de: Kryptographie
  fr: cryptographie
  es: criptografía
  pt: criptografia
  it: crittografia
  nl: cryptografie
  pl: kryptografia
  ru: криптография
  uk: криптографія
  tr: kriptografi
  id: kriptografi
  el: κρυπτογραφία
  fa: رمزنگاری
  ar: تشفير
  zh: 密码学; 密碼學
  ja: 暗号
computer-networks:
  ddc: "004.6"
  broader: [computer-science]
  related: [telecommunications]
  en: computer networks
  de: Rechnernetz
  fr: réseau informatique
  es: redes de computadoras
  pt: redes de computadores
  it: reti di calcolatori
  nl: computernetwerk
  pl: sieci komputerowe
  ru: компьютерные сети
  uk: комп'ютерні мережі
  tr: bilgisayar ağları
  id: jaringan komputer
  el: δίκτυα υπολογιστών
  fa: شبکه‌های کامپیوتری
  ar: شبكات الحاسوب
  zh: 计算机网络
  ja: コンピュータネットワーク
internet:
  ddc: "004.678"
  broader: [computer-networks]
  en: internet; World Wide Web
  de: Internet
  fr: internet
  es: internet
  pt: internet
  it: internet
  nl: internet
  pl: internet
  ru: интернет
  uk: інтернет
  tr: internet
  id: internet
  el: διαδίκτυο
  fa: اینترنت
  ar: إنترنت
  zh: 互联网; 網際網路
  ja: インターネット
  keywords-en: web
cloud-computing:
  ddc: "004.6782"
  broader: [computer-networks]
  en: cloud computing
  de: Cloud Computing
  fr: informatique en nuage
  es: computación en la nube
  pt: computação em nuvem
  it: cloud computing
  nl: cloudcomputing
  pl: chmura obliczeniowa
  ru: облачные вычисления
  uk: хмарні обчислення
  tr: bulut bilişim
  id: komputasi awan
  el: υπολογιστικό νέφος
  fa: رایانش ابری
  ar: حوسبة سحابية
  zh: 云计算; 雲端運算
  ja: クラウドコンピューティング
human-computer-interaction:
  ddc: "004.019"
  broader: [computer-science]
  en: human-computer interaction; user interface; usability
  de: Mensch-Computer-Interaktion
  fr: interaction homme-machine
  es: interacción persona-ordenador
  pt: interação humano-computador
  it: interazione uomo-macchina
  nl: mens-computerinteractie
  pl: interakcja człowiek-komputer
  ru: пользовательский интерфейс
  uk: інтерфейс користувача
  tr: insan-bilgisayar etkileşimi
  id: interaksi manusia komputer
  el: διεπαφή χρήστη
  fa: تعامل انسان و رایانه
  ar: واجهة المستخدم
  zh: 人机交互
  ja: ユーザインタフェース
artificial-intelligence:
  ddc: "006.3"
  broader: [computer-science]
  related: [robotics]
  en: artificial intelligence
  de: künstliche Intelligenz
  fr: intelligence artificielle
  es: inteligencia artificial
  pt: inteligência artificial
  it: intelligenza artificiale
  nl: kunstmatige intelligentie
  pl: sztuczna inteligencja
  ru: искусственный интеллект
  uk: штучний інтелект
  tr: yapay zeka
  id: kecerdasan buatan
  el: τεχνητή νοημοσύνη
  fa: هوش مصنوعی
  ar: ذكاء اصطناعي
  zh: 人工智能; 人工智慧
  ja: 人工知能
  keywords-en: intelligent systems; fuzzy; soft computing; pattern recognition; expert systems
machine-learning:
  ddc: "006.31"
  broader: [artificial-intelligence]
  en: machine learning; deep learning
  de: maschinelles Lernen
  fr: apprentissage automatique
  es: aprendizaje automático
  pt: aprendizado de máquina
  it: apprendimento automatico
  nl: machinaal leren
  pl: uczenie maszynowe
  ru: машинное обучение
  uk: машинне навчання
  tr: makine öğrenmesi
  id: pembelajaran mesin
  el: μηχανική μάθηση
  fa: یادگیری ماشین
  ar: تعلم الآلة
  zh: 机器学习; 機器學習
  ja: 機械学習; 深層学習
data-science:
  ddc: "006.312"
  broader: [computer-science]
  related: [machine-learning]
  en: data science; data mining; big data
  de: Datenwissenschaft
  fr: science des données; fouille de données
  es: ciencia de datos; minería de datos
  pt: ciência de dados; mineração de dados
  it: scienza dei dati
  nl: datawetenschap
  pl: eksploracja danych
  ru: наука о данных; большие данные
  uk: наука про дані; великі дані
  tr: veri bilimi; veri madenciliği
  id: sains data
  el: επιστήμη δεδομένων
  fa: علم داده; داده‌کاوی
  ar: علم البيانات
  zh: 数据科学; 大数据
  ja: データサイエンス
natural-language-processing:
  ddc: "006.35"
  broader: [artificial-intelligence, linguistics]
  en: natural language processing; computational linguistics; NLP
  de: Computerlinguistik
  fr: traitement automatique des langues
  es: procesamiento del lenguaje natural
  pt: processamento de linguagem natural
  it: linguistica computazionale
  nl: computerlinguïstiek
  pl: przetwarzanie języka naturalnego
  ru: компьютерная лингвистика
  uk: комп'ютерна лінгвістика
  tr: doğal dil işleme
  id: pemrosesan bahasa alami
  el: επεξεργασία φυσικής γλώσσας
  fa: پردازش زبان طبیعی
  ar: معالجة اللغات الطبيعية
  zh: 自然语言处理
  ja: 自然言語処理
computer-vision:
  ddc: "006.37"
  broader: [artificial-intelligence]
  en: computer vision; image processing
  de: Bildverarbeitung
  fr: vision par ordinateur; traitement d'images
  es: visión artificial
  pt: visão computacional
  it: visione artificiale
  nl: beeldverwerking
  pl: przetwarzanie obrazów
  ru: компьютерное зрение
  uk: комп'ютерний зір
  tr: görüntü işleme
  id: pengolahan citra
  el: επεξεργασία εικόνας
  fa: پردازش تصویر
  ar: معالجة الصور
  zh: 计算机视觉; 图像处理
  ja: 画像処理
computer-graphics:
  ddc: "006.6"
  broader: [computer-science]
  en: computer graphics
  de: Computergrafik
  fr: infographie
  es: gráficos por computadora
  pt: computação gráfica
  it: computer grafica
  nl: computergraphics
  pl: grafika komputerowa
  ru: компьютерная графика
  uk: комп'ютерна графіка
  tr: bilgisayar grafiği
  id: grafika komputer
  el: γραφικά υπολογιστών
  fa: گرافیک کامپیوتری
  ar: رسوميات الحاسوب
  zh: 计算机图形学
  ja: コンピュータグラフィックス
virtual-reality:
  ddc: "006.8"
  broader: [computer-science]
  en: virtual reality; augmented reality
  de: virtuelle Realität
  fr: réalité virtuelle
  es: realidad virtual
  pt: realidade virtual
  it: realtà virtuale
  nl: virtuele realiteit
  pl: rzeczywistość wirtualna
  ru: виртуальная реальность
  uk: віртуальна реальність
  tr: sanal gerçeklik
  id: realitas virtual
  el: εικονική πραγματικότητα
  fa: واقعیت مجازی
  ar: واقع افتراضي
  zh: 虚拟现实; 虛擬實境
  ja: バーチャルリアリティ
systems-theory:
  ddc: "003"
  broader: [computer-science]
  en: systems theory; cybernetics
  de: Systemtheorie; Kybernetik
  fr: cybernétique
  es: cibernética
  pt: cibernética
  it: cibernetica
  nl: systeemtheorie
  pl: cybernetyka
  ru: кибернетика
  uk: кібернетика
  tr: sibernetik
  id: sibernetika
  el: θεωρία συστημάτων
  fa: سایبرنتیک
  ar: نظرية النظم
  zh: 控制论
  ja: サイバネティックス
