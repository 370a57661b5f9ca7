# General works and information, Dewey 000-099 without computing.
# Model-written, and not reviewed by a librarian. The format is in README.md.
general-works-and-information:
  ddc: "000"
  en: general works and information; generalities
  de: Allgemeines und Information
  fr: généralités et information
  es: obras generales e información
  pt: obras gerais e informação
  it: opere generali e informazione
  nl: algemene werken en informatie
  pl: dzieła ogólne i informacja
  ru: общие вопросы и информация
  uk: загальні питання та інформація
  tr: genel eserler ve bilgi
  id: karya umum dan informasi
  el: γενικά έργα και πληροφόρηση
  fa: کلیات و اطلاعات
  ar: معارف عامة
  zh: 综合性图书; 總類
  ja: 総記
library-science:
  ddc: "020"
  broader: [general-works-and-information]
  related: [information-science]
  en: library science; librarianship; librarians; library and information science
  de: Bibliothekswissenschaft; Bibliothekswesen
  fr: bibliothéconomie; bibliothécaires
  es: bibliotecología; biblioteconomía
  pt: biblioteconomia; bibliotecários
  it: biblioteconomia; bibliotecari
  nl: bibliotheekwetenschap; bibliotheekwezen
  pl: bibliotekoznawstwo; bibliotekarstwo
  ru: библиотековедение; библиотечное дело
  uk: бібліотекознавство; бібліотечна справа
  tr: kütüphanecilik
  id: ilmu perpustakaan; kepustakawanan; pustakawan
  el: βιβλιοθηκονομία
  fa: کتابداری; علم کتابداری; علم اطلاعات و دانش‌شناسی
  ar: علم المكتبات
  zh: 图书馆学; 圖書館學
  ja: 図書館学; 図書館情報学
  keywords-en: libraries; information literacy; cataloguing; information science
  keywords-es: bibliotecas
  keywords-pt: bibliotecas
  keywords-de: Bibliotheken
  keywords-fr: bibliothèques
  keywords-it: biblioteche
information-science:
  broader: [general-works-and-information]
  related: [library-science]
  en: information science; information studies; knowledge organization
  de: Informationswissenschaft
  fr: sciences de l'information
  es: ciencias de la información
  pt: ciência da informação
  it: scienze della documentazione
  nl: informatiewetenschap
  pl: informacja naukowa; informatologia
  ru: информационная наука; документоведение
  uk: документознавство
  tr: bilgi bilimi; bilgi ve belge yönetimi
  id: ilmu informasi
  el: επιστήμη της πληροφόρησης
  fa: علم اطلاعات; اطلاع‌رسانی
  ar: علم المعلومات
  zh: 情报学; 資訊學
  ja: 情報組織化; ドキュメンテーション
  keywords-en: information management; information retrieval; documentation; knowledge management; information research
archival-science:
  broader: [general-works-and-information]
  related: [archival-records]
  en: archival science; archival studies; records management; archivists
  de: Archivwissenschaft; Archivwesen
  fr: archivistique
  es: archivística; archivología
  pt: arquivologia; arquivística
  it: archivistica
  nl: archiefwetenschap; archivistiek
  pl: archiwistyka
  ru: архивоведение; архивное дело
  uk: архівознавство; архівна справа
  tr: arşivcilik
  id: kearsipan
  el: αρχειονομία
  fa: علم آرشیو
  ar: علم الأرشيف
  zh: 档案学; 檔案學
  ja: アーカイブズ学
museums:
  ddc: "069"
  broader: [general-works-and-information]
  related: [cultural-heritage]
  en: museums; museology; museum studies
  de: Museen; Museum; Museologie
  fr: musées; muséologie
  es: museos; museología
  pt: museus; museologia
  it: musei; museologia
  nl: musea; museum; museologie
  pl: muzea; muzealnictwo
  ru: музеи; музееведение
  uk: музеї; музеєзнавство
  tr: müzeler; müzecilik
  id: museum; permuseuman
  el: μουσεία; μουσειολογία
  fa: موزه; موزه‌داری
  ar: متاحف; متحف
  zh: 博物馆; 博物館
  ja: 博物館; 美術館
cultural-heritage:
  ddc: "363.69"
  broader: [general-works-and-information]
  related: [museums]
  en: cultural heritage; heritage studies
  de: Kulturerbe; Kulturgut; kulturelles Erbe
  fr: patrimoine culturel
  es: patrimonio cultural
  pt: patrimônio cultural; património cultural
  it: beni culturali; patrimonio culturale
  nl: erfgoed; cultureel erfgoed
  pl: dziedzictwo kulturowe; zabytki
  ru: культурное наследие
  uk: культурна спадщина
  tr: kültürel miras
  id: warisan budaya; cagar budaya
  el: πολιτιστική κληρονομιά
  fa: میراث فرهنگی
  ar: تراث ثقافي
  zh: 文化遗产; 文化遺產
  ja: 文化遺産; 文化財
journalism:
  ddc: "070"
  broader: [general-works-and-information]
  related: [communication, newspapers]
  en: journalism; journalists; news media
  de: Journalismus; Journalistik
  fr: journalisme; journalistes
  es: periodismo; periodístico
  pt: jornalismo; jornalístico
  it: giornalismo
  nl: journalistiek
  pl: dziennikarstwo; prasoznawstwo
  ru: журналистика
  uk: журналістика
  tr: gazetecilik
  id: jurnalistik; jurnalisme
  el: δημοσιογραφία
  fa: روزنامه‌نگاری
  ar: صحافة
  zh: 新闻学; 新聞學
  ja: ジャーナリズム
publishing:
  ddc: "070.5"
  broader: [general-works-and-information]
  related: [book-history]
  en: publishing industry; book publishing; book trade
  de: Verlagswesen; Buchhandel
  fr: industrie du livre; édition de livres
  es: industria editorial
  pt: editoração; mercado editorial
  it: editoria
  nl: uitgeverijwezen; boekhandel
  pl: edytorstwo; księgarstwo
  ru: издательское дело; книгоиздание
  uk: видавнича справа
  tr: yayıncılık
  id: penerbitan buku
  el: εκδοτική βιομηχανία
  fa: صنعت نشر
  ar: صناعة النشر
  zh: 出版业; 出版業
  ja: 出版業; 出版学
bibliography:
  ddc: "010"
  broader: [general-works-and-information]
  en: bibliography; bibliographic
  de: Bibliografie; Bibliographie
  fr: bibliographie
  es: bibliografía
  pt: bibliografia
  it: bibliografia
  nl: bibliografie
  pl: bibliografia
  ru: библиография
  uk: бібліографія
  tr: bibliyografya
  id: bibliografi
  el: βιβλιογραφία
  fa: کتابشناسی
  ar: ببليوغرافيا
  zh: 目录学; 书目; 書目
  ja: 書誌
book-history:
  ddc: "002"
  broader: [general-works-and-information]
  related: [rare-books]
  en: book history; history of the book; history of printing
  de: Buchgeschichte; Buchwissenschaft
  fr: histoire du livre
  es: historia del libro
  pt: história do livro
  it: storia del libro
  nl: boekgeschiedenis; boekwetenschap
  pl: bibliologia; historia książki
  ru: книговедение; история книги
  uk: книгознавство
  tr: kitap tarihi
  id: sejarah buku
  el: ιστορία του βιβλίου
  fa: تاریخ کتاب
  ar: تاريخ الكتاب
  zh: 书籍史; 書籍史
  ja: 書物史
digital-humanities:
  broader: [general-works-and-information]
  en: digital humanities; humanities computing
  de: digitale Geisteswissenschaften
  fr: humanités numériques
  es: humanidades digitales
  pt: humanidades digitais
  it: informatica umanistica; umanistica digitale
  nl: digitale geesteswetenschappen
  pl: humanistyka cyfrowa
  ru: цифровая гуманитаристика
  uk: цифрова гуманітаристика
  tr: dijital beşeri bilimler
  id: humaniora digital
  el: ψηφιακές ανθρωπιστικές επιστήμες
  fa: علوم انسانی دیجیتال
  ar: إنسانيات رقمية
  zh: 数字人文; 數位人文
  ja: 人文情報学
encyclopedias:
  ddc: "030"
  broader: [general-works-and-information]
  en: encyclopedias; encyclopaedias; reference works
  de: Enzyklopädien; Nachschlagewerke
  fr: encyclopédies
  es: enciclopedias
  pt: enciclopédias
  it: enciclopedie
  nl: encyclopedieën; naslagwerken
  pl: encyklopedie
  ru: энциклопедии
  uk: енциклопедії
  tr: ansiklopediler
  id: ensiklopedia
  el: εγκυκλοπαίδειες
  fa: دانشنامه; دایرةالمعارف
  ar: موسوعات
  zh: 百科全书; 百科全書
  ja: 百科事典
learned-societies:
  ddc: "060"
  broader: [general-works-and-information]
  en: learned societies; scholarly societies
  de: gelehrte Gesellschaften
  fr: sociétés savantes
  es: sociedades científicas
  pt: sociedades científicas
  it: società scientifiche
  nl: geleerde genootschappen
  pl: towarzystwa naukowe
  ru: научные общества
  uk: наукові товариства
  tr: bilimsel dernekler
  id: perhimpunan ilmiah
  el: επιστημονικές εταιρείες
  fa: انجمن‌های علمی
  ar: جمعيات علمية
  zh: 学术团体; 學術團體
  ja: 学術団体
quotations:
  ddc: "080"
  broader: [general-works-and-information]
  en: quotations; collected writings
  de: Zitatensammlungen; gesammelte Schriften
  fr: recueils de citations
  es: citas célebres
  pt: coletâneas de citações
  it: raccolte di citazioni
  nl: citatenverzamelingen
  pl: zbiory cytatów
  ru: сборники цитат
  uk: збірки цитат
  tr: özlü sözler
  id: kumpulan kutipan
  el: αποφθέγματα
  fa: سخنان بزرگان
  ar: أقوال مأثورة
  zh: 语录; 語錄
  ja: 名言集
scholarly-communication:
  broader: [information-science]
  related: [publishing]
  en: scholarly communication; scholarly publishing; open science
  de: wissenschaftliches Publizieren; offene Wissenschaft
  fr: communication scientifique; science ouverte
  es: comunicación científica; ciencia abierta
  pt: comunicação científica; ciência aberta
  it: comunicazione scientifica; scienza aperta
  nl: wetenschappelijke communicatie
  pl: komunikacja naukowa; otwarta nauka
  ru: научная коммуникация; открытая наука
  uk: наукова комунікація; відкрита наука
  tr: bilimsel iletişim; açık bilim
  id: komunikasi ilmiah; sains terbuka
  el: ανοικτή επιστήμη
  fa: ارتباطات علمی
  ar: اتصال علمي
  zh: 学术交流; 开放科学; 學術傳播
  ja: 学術コミュニケーション; オープンサイエンス
bibliometrics:
  broader: [information-science]
  en: bibliometrics; scientometrics; citation analysis
  de: Bibliometrie; Szientometrie
  fr: bibliométrie; scientométrie
  es: bibliometría; cienciometría
  pt: bibliometria; cientometria
  it: bibliometria
  nl: bibliometrie
  pl: bibliometria; naukometria
  ru: библиометрия; наукометрия
  uk: бібліометрія; наукометрія
  tr: bibliyometri
  id: bibliometrik
  el: βιβλιομετρία
  fa: علم‌سنجی; کتاب‌سنجی
  ar: قياسات ببليومترية
  zh: 文献计量学; 書目計量學
  ja: 計量書誌学
digital-preservation:
  ddc: "025.84"
  broader: [library-science, archival-science]
  en: digital preservation; digital curation; web archiving
  de: Langzeitarchivierung
  fr: préservation numérique
  es: preservación digital
  pt: preservação digital
  it: conservazione digitale
  nl: digitale duurzaamheid
  pl: archiwizacja cyfrowa
  ru: цифровое сохранение
  uk: цифрове збереження
  tr: dijital koruma
  id: preservasi digital
  el: ψηφιακή διατήρηση
  fa: حفاظت دیجیتال
  ar: حفظ رقمي
  zh: 数字保存; 數位保存
  ja: デジタル保存
