# What archives, libraries and museums hold.
# Model-written, and not reviewed by a librarian. The format is in README.md.
collections:
  en: special collections; heritage collections; historical collections
  de: Sondersammlungen; historische Sammlungen
  fr: collections patrimoniales; fonds patrimoniaux
  es: colecciones especiales; fondos patrimoniales
  pt: coleções especiais; acervos especiais
  it: collezioni speciali; fondi speciali
  nl: bijzondere collecties
  pl: zbiory specjalne
  ru: специальные коллекции
  uk: спеціальні колекції
  tr: özel koleksiyonlar
  id: koleksi khusus
  el: ειδικές συλλογές
  fa: مجموعه‌های ویژه
  ar: مجموعات خاصة
  zh: 特藏
  ja: 特殊コレクション
maps:
  ddc: "912"
  broader: [collections]
  related: [cartography]
  en: maps; cartographic materials
  de: Karten; Landkarten; Altkarten
  fr: cartes; cartes géographiques; documents cartographiques
  es: mapas; material cartográfico
  pt: mapas; material cartográfico
  it: mappe; carte geografiche; cartine
  nl: kaarten; landkaarten; plattegronden
  pl: mapy
  ru: карты; географические карты
  uk: карти; мапи
  tr: haritalar
  id: peta
  el: χάρτες
  fa: نقشه
  ar: خرائط; خريطة
  zh: 地图; 地圖; 舆图
  ja: 地図; 古地図; 絵図
  ca: mapes
  ro: hărți
  cs: mapy
  hr: zemljovidi
  sv: kartor
  fi: kartat
  hu: térképek
  lt: žemėlapiai
atlases:
  broader: [maps]
  en: atlases; atlas
  de: Atlanten; Atlas
  fr: atlas
  es: atlas
  pt: atlas
  it: atlanti
  nl: atlassen
  pl: atlasy
  ru: атласы
  uk: атласи
  tr: atlaslar
  id: atlas
  el: άτλαντες
  fa: اطلس
  ar: أطالس
  zh: 地图集; 地圖集
  ja: 地図帳
nautical-charts:
  broader: [maps]
  en: nautical charts; sea charts; portolans
  de: Seekarten; Portolane
  fr: cartes marines; portulans
  es: cartas náuticas; portulanos
  pt: cartas náuticas; portulanos
  it: carte nautiche; portolani
  nl: zeekaarten
  pl: mapy morskie
  ru: морские карты
  uk: морські карти
  tr: deniz haritaları
  id: peta laut
  el: ναυτικοί χάρτες
  fa: نقشه دریایی
  ar: خرائط بحرية
  zh: 海图; 海圖
  ja: 海図
city-plans:
  broader: [maps]
  en: city plans; town plans; city maps
  de: Stadtpläne
  fr: plans de ville
  es: planos de ciudades; planos urbanos
  pt: plantas de cidades
  it: piante di città
  nl: stadsplattegronden
  pl: plany miast
  ru: планы городов
  uk: плани міст
  tr: şehir haritaları
  id: peta kota
  el: χάρτες πόλεων
  fa: نقشه شهر
  ar: خرائط المدن
  zh: 城市地图; 城市地圖
  ja: 市街図
manuscripts:
  ddc: "091"
  broader: [collections]
  en: manuscripts; codices; codex
  de: Handschriften; Manuskripte
  fr: manuscrits
  es: manuscritos; códices
  pt: manuscritos; códices
  it: manoscritti
  nl: handschriften; manuscripten
  pl: rękopisy; manuskrypty
  ru: рукописи; рукописный
  uk: рукописи; рукописний
  tr: el yazmaları; yazma eserler
  id: manuskrip; naskah kuno; naskah
  el: χειρόγραφα
  fa: نسخه خطی; نسخ خطی; دست‌نوشته; دستنویس
  ar: مخطوطات
  zh: 手稿; 抄本
  ja: 写本; 手稿
  ca: manuscrits
  ro: manuscrise
  cs: rukopisy
  hr: rukopisi
  sv: handskrifter
  fi: käsikirjoitukset
  hu: kéziratok
  lt: rankraščiai
incunabula:
  ddc: "093"
  broader: [rare-books]
  en: incunabula; incunables; incunabulum
  de: Inkunabeln; Wiegendrucke
  fr: incunables
  es: incunables
  pt: incunábulos
  it: incunaboli
  nl: incunabelen; wiegendrukken
  pl: inkunabuły
  ru: инкунабулы
  uk: інкунабули
  tr: inkunabula
  id: inkunabula
  el: αρχέτυπα βιβλία
  fa: اینکونابولا
  ar: أوائل المطبوعات
  zh: 摇篮本; 搖籃本
  ja: インキュナブラ
rare-books:
  ddc: "090"
  broader: [collections]
  related: [manuscripts]
  en: rare books; early printed books; antiquarian books
  de: Alte Drucke; seltene Bücher
  fr: livres rares; livres anciens
  es: libros raros; fondo antiguo; libros antiguos
  pt: obras raras; livros raros
  it: libri rari; libri antichi; cinquecentine
  nl: oude drukken; zeldzame boeken
  pl: starodruki; stare druki
  ru: редкие книги; старопечатные книги
  uk: рідкісні книги; стародруки
  tr: nadir eserler; nadir kitaplar
  id: buku langka
  el: σπάνια βιβλία; παλαίτυπα
  fa: کتاب‌های نایاب; چاپ سنگی
  ar: كتب نادرة
  zh: 善本; 古籍
  ja: 貴重書; 古典籍
newspapers:
  broader: [collections]
  related: [journalism]
  en: newspapers; historical press
  de: Zeitungen; Tageszeitungen
  fr: journaux; presse ancienne; presse quotidienne; gazettes anciennes
  es: periódicos; prensa histórica; hemeroteca; prensa
  pt: jornais; hemeroteca
  it: giornali; emeroteca
  nl: kranten; dagbladen
  pl: gazety
  ru: газеты; пресса
  uk: газети
  tr: gazeteler
  id: surat kabar
  el: εφημερίδες
  fa: روزنامه
  ar: جرائد; صحف
  zh: 报纸; 報紙
  ja: 新聞
  ca: premsa històrica
  ro: ziare
  cs: noviny
  hr: novine
  sv: tidningar
  fi: sanomalehdet
  hu: újságok
  lt: laikraščiai
periodicals:
  ddc: "050"
  broader: [collections]
  related: [newspapers]
  en: periodicals; magazines; serials
  de: Zeitschriften; Periodika
  fr: périodiques; revues
  es: publicaciones periódicas; publicaciones seriadas
  pt: publicações periódicas
  it: periodici
  nl: tijdschriften
  pl: czasopisma
  ru: периодика; периодические издания
  uk: періодика; періодичні видання
  tr: süreli yayınlar
  id: majalah; terbitan berkala
  el: περιοδικά
  fa: نشریات ادواری
  ar: دوريات
  zh: 期刊
  ja: 雑誌; 逐次刊行物
photographs:
  ddc: "779"
  broader: [collections]
  related: [photography]
  en: photographs; photos
  de: Fotografien; Fotos; Lichtbilder; Fotosammlung; Photographien
  fr: photographies; photos; photothèque; fonds photographique
  es: fotografías; fotos; fototeca
  pt: fotografias; fotos; acervo fotográfico
  it: foto; fototeca; fotografie
  nl: foto; fotocollectie
  pl: zdjęcia; fotografie
  ru: фотоснимки; фотодокументы; фото; фотографии
  uk: світлини; фотодокументи; фото; фотографії
  tr: fotoğraflar
  id: foto
  el: φωτογραφίες; φωτογραφικό αρχείο; φωτογραφικό υλικό
  fa: عکس
  ar: صور فوتوغرافية; صور
  zh: 照片; 相片
  ja: 写真; 古写真
  ca: fotografies
  ro: fotografii
  cs: fotografie
  hr: fotografije
  sv: fotografier
  fi: valokuvat
  hu: fényképek
  lt: nuotraukos
postcards:
  broader: [collections]
  en: postcards; picture postcards
  de: Postkarten; Ansichtskarten
  fr: cartes postales
  es: tarjetas postales; postales
  pt: cartões-postais; bilhetes postais; postais
  it: cartoline
  nl: ansichtkaarten; prentbriefkaarten
  pl: pocztówki
  ru: открытки
  uk: поштові листівки
  tr: kartpostallar
  id: kartu pos
  el: καρτ ποστάλ
  fa: کارت پستال
  ar: بطاقات بريدية
  zh: 明信片
  ja: 絵葉書; 絵はがき
posters:
  broader: [collections]
  en: posters; playbills
  de: Plakate; Theaterzettel
  fr: affiches
  es: carteles; afiches
  pt: cartazes
  it: locandine; manifesti pubblicitari
  nl: affiches
  pl: plakaty; afisze
  ru: плакаты; афиши
  uk: плакати; афіші
  tr: afişler
  id: poster
  el: αφίσες
  fa: پوستر
  ar: ملصقات
  zh: 海报; 海報
  ja: ポスター
letters:
  broader: [collections]
  related: [personal-papers]
  en: letters; correspondence
  de: Briefe; Briefwechsel; Korrespondenz
  fr: correspondance; lettres
  es: cartas; correspondencia; epistolario
  pt: cartas; correspondência; epistolário
  it: carteggi; epistolario; lettere; corrispondenza
  nl: brieven; correspondentie
  pl: korespondencja; listy
  ru: письма; переписка
  uk: листування; епістолярій
  tr: mektuplar
  id: korespondensi; surat-menyurat
  el: επιστολές; αλληλογραφία
  fa: مکاتبات; نامه‌های تاریخی; نامه‌نگاری
  ar: مراسلات; رسائل شخصية
  zh: 书信; 書信
  ja: 書簡; 手紙
diaries:
  broader: [collections]
  related: [personal-papers]
  en: diaries
  de: Tagebücher
  fr: journaux intimes
  es: diarios personales
  pt: diários pessoais
  it: diari
  nl: dagboeken
  pl: pamiętniki
  ru: дневники
  uk: щоденники
  tr: günce
  id: buku harian
  el: προσωπικά ημερολόγια; ημερολόγια
  fa: دفتر خاطرات; یادداشت‌های روزانه
  ar: يوميات
  zh: 日记; 日記
  ja: 日記
charters:
  broader: [archival-records]
  en: charters; cartularies
  de: Urkunden; Kopialbücher
  fr: chartes; cartulaires
  es: cartularios; pergaminos
  pt: cartulários; forais
  it: pergamene; cartulari
  nl: oorkonden
  pl: dokumenty pergaminowe; kartularze
  ru: жалованные грамоты; картулярии
  uk: жалувані грамоти
  tr: fermanlar
  id: piagam
  el: χρυσόβουλα
  fa: فرامین
  ar: فرمانات
  zh: 特许状; 特許狀
  ja: 特許状; 証書
archival-records:
  broader: [collections]
  related: [archival-science]
  en: archival records; archival materials; archival documents
  de: Archivalien; Archivgut
  fr: documents d'archives; fonds d'archives
  es: documentos de archivo; fondos documentales
  pt: documentos de arquivo; fundos documentais
  it: documenti d'archivio; fondi archivistici
  nl: archiefstukken
  pl: archiwalia
  ru: архивные документы
  uk: архівні документи
  tr: arşiv belgeleri
  id: dokumen arsip
  el: αρχειακό υλικό
  fa: اسناد آرشیوی
  ar: وثائق أرشيفية
  zh: 历史档案; 歷史檔案
  ja: 公文書; 古文書
parish-registers:
  broader: [archival-records]
  en: parish registers; church records; parish records
  de: Kirchenbücher; Taufbücher
  fr: registres paroissiaux
  es: libros parroquiales; registros parroquiales
  pt: registos paroquiais; registros paroquiais
  it: registri parrocchiali
  nl: parochieregisters; doopboeken
  pl: księgi metrykalne; księgi parafialne
  ru: метрические книги
  uk: метричні книги
  tr: kilise kayıtları
  id: buku baptis
  el: ενοριακά βιβλία
  fa: دفاتر کلیسا
  ar: سجلات الأبرشية
  zh: 教区登记簿; 教區登記簿
  ja: 教区簿冊
personal-papers:
  broader: [archival-records]
  en: personal papers; family papers; private papers
  de: Nachlässe
  fr: archives privées; papiers personnels
  es: archivos personales
  pt: arquivos pessoais; espólios
  it: archivi personali
  nl: persoonsarchieven; familiearchieven
  pl: spuścizny
  ru: личные фонды
  uk: особові фонди
  tr: kişisel arşivler
  id: arsip pribadi
  el: προσωπικά αρχεία
  fa: اسناد شخصی
  ar: أوراق شخصية
  zh: 个人档案; 個人檔案
  ja: 個人文書
finding-aids:
  broader: [archival-records]
  en: finding aids; archival inventories
  de: Findbücher; Findmittel
  fr: inventaires d'archives
  es: instrumentos de descripción
  pt: instrumentos de descrição
  it: inventari archivistici
  nl: archiefinventarissen
  pl: inwentarze archiwalne
  ru: архивные описи
  uk: архівні описи
  tr: arşiv katalogları
  id: inventaris arsip
  el: αρχειακά ευρετήρια
  fa: فهرست اسناد
  ar: فهارس الأرشيف
  zh: 档案目录; 檔案目錄
  ja: 文書目録
oral-history:
  broader: [collections]
  related: [sound-recordings]
  en: oral history; oral testimonies
  de: Zeitzeugeninterviews; Zeitzeugen; mündliche Geschichte
  fr: histoire orale; archives orales
  es: historia oral
  pt: história oral
  it: storia orale; fonti orali
  nl: mondelinge geschiedenis
  pl: historia mówiona
  ru: устная история
  uk: усна історія
  tr: sözlü tarih
  id: sejarah lisan
  el: προφορική ιστορία
  fa: تاریخ شفاهی
  ar: تاريخ شفوي
  zh: 口述历史; 口述歷史
  ja: オーラルヒストリー
sound-recordings:
  broader: [collections]
  en: sound recordings; audio recordings; sound archives
  de: Tonaufnahmen; Tonträger; Schallplatten
  fr: enregistrements sonores; phonothèque
  es: grabaciones sonoras; fonoteca
  pt: gravações sonoras; fonoteca
  it: registrazioni sonore
  nl: geluidsopnamen
  pl: nagrania dźwiękowe
  ru: звукозаписи; аудиозаписи
  uk: звукозаписи; аудіозаписи
  tr: ses kayıtları
  id: rekaman suara
  el: ηχογραφήσεις
  fa: آرشیو صوتی
  ar: تسجيلات صوتية
  zh: 录音; 錄音
  ja: 録音資料; 音源
video-recordings:
  broader: [collections]
  related: [film]
  en: video recordings; videos; moving images; newsreels
  de: Videoaufnahmen; Videos
  fr: vidéos; images animées
  es: vídeos; videograbaciones
  pt: vídeos
  it: videoregistrazioni
  nl: video-opnamen
  pl: nagrania wideo
  ru: видеозаписи; кинохроника
  uk: відеозаписи; кінохроніка
  tr: video kayıtları
  id: rekaman video
  el: βίντεο
  fa: ویدئو
  ar: تسجيلات مرئية
  zh: 录像; 錄影
  ja: 映像資料; 動画
sheet-music:
  broader: [collections]
  related: [music]
  en: sheet music; musical scores; printed music
  de: Musikalien; Partituren; Notendrucke; Notensammlung
  fr: partitions musicales; musique imprimée; partitions
  es: partituras
  pt: partituras
  it: spartiti; partiture
  nl: bladmuziek; partituren
  pl: nuty; partytury; muzykalia
  ru: ноты; партитуры
  uk: ноти; партитури
  tr: müzik notaları
  id: partitur
  el: παρτιτούρες
  fa: پارتیتور
  ar: نوتات موسيقية
  zh: 乐谱; 樂譜
  ja: 楽譜
coins:
  broader: [collections]
  related: [medals]
  en: coins; coinage; numismatics
  de: Münzen; Numismatik
  fr: monnaies anciennes; pièces de monnaie; numismatique; monnaies
  es: monedas; numismática
  pt: moedas; numismática
  it: monete; numismatica
  nl: munten
  pl: monety; numizmatyka
  ru: монеты; нумизматика
  uk: монети
  tr: sikkeler
  id: koin; uang logam
  el: νομίσματα
  fa: سکه
  ar: مسكوكات
  zh: 钱币; 錢幣
  ja: 硬貨; 古銭
medals:
  broader: [collections]
  en: medals; medallions
  de: Medaillen
  fr: médailles
  es: medallas
  pt: medalhas
  it: medaglie
  nl: medailles; penningen
  pl: medale
  ru: медали
  uk: медалі
  tr: madalyalar
  id: medali
  el: μετάλλια
  fa: مدال
  ar: ميداليات
  zh: 奖章; 獎章
  ja: メダル
prints:
  ddc: "769"
  broader: [collections]
  related: [printmaking]
  en: prints; engravings; etchings; lithographs; woodcuts
  de: Kupferstiche; Radierungen; Holzschnitte
  fr: estampes; gravures
  es: grabados; estampas
  pt: gravuras
  it: incisioni; acqueforti
  nl: prenten; etsen
  pl: ryciny; drzeworyty
  ru: гравюры; эстампы
  uk: гравюри; естампи
  tr: gravürler
  id: gravir
  el: χαρακτικά; γκραβούρες
  fa: گراور
  ar: مطبوعات فنية
  zh: 版画; 版畫
  ja: 版画; 浮世絵
portraits:
  ddc: "757"
  broader: [collections]
  en: portraits; portraiture
  de: Porträts; Bildnisse
  fr: portraits
  es: retratos
  pt: retratos
  it: ritratti
  nl: portretten
  pl: portrety
  ru: портреты
  uk: портрети
  tr: portreler
  id: lukisan potret
  el: προσωπογραφίες; πορτρέτα
  fa: پرتره
  ar: بورتريه
  zh: 肖像
  ja: 肖像
theses:
  broader: [collections]
  en: theses; dissertations; thesis; ETD
  de: Hochschulschriften; Abschlussarbeiten
  fr: thèses
  es: tesis; trabajos de grado
  pt: trabalhos de conclusão de curso; trabalhos acadêmicos
  it: tesi
  nl: scripties
  pl: prace dyplomowe
  ru: диссертации; выпускные квалификационные работы
  uk: дисертації; кваліфікаційні роботи
  tr: tezler
  id: skripsi; tugas akhir
  el: διατριβές; πτυχιακές εργασίες
  fa: پایان‌نامه
  ar: رسائل جامعية; أطروحات
  zh: 学位论文; 學位論文
  ja: 学位論文
doctoral-theses:
  broader: [theses]
  en: doctoral theses; doctoral dissertations; PhD theses
  de: Dissertationen; Doktorarbeiten
  fr: thèses de doctorat
  es: tesis doctorales
  pt: teses; teses de doutorado
  it: tesi di dottorato
  nl: proefschriften
  pl: rozprawy doktorskie; doktoraty
  ru: докторские диссертации; кандидатские диссертации
  uk: докторські дисертації
  tr: doktora tezleri
  id: disertasi
  el: διδακτορικές διατριβές
  fa: رساله دکتری
  ar: رسائل دكتوراه
  zh: 博士论文; 博士論文
  ja: 博士論文
masters-theses:
  broader: [theses]
  en: master's theses; masters theses; master thesis
  de: Masterarbeiten; Diplomarbeiten
  fr: mémoires de master
  es: tesis de maestría; trabajos fin de máster
  pt: dissertações de mestrado
  it: tesi magistrali
  nl: masterscripties
  pl: prace magisterskie
  ru: магистерские диссертации
  uk: магістерські роботи
  tr: yüksek lisans tezleri
  id: tesis magister
  el: μεταπτυχιακές εργασίες
  fa: پایان‌نامه کارشناسی ارشد
  ar: رسائل ماجستير
  zh: 硕士论文; 碩士論文
  ja: 修士論文
research-data:
  broader: [collections]
  en: research data; datasets; data sets
  de: Forschungsdaten
  fr: données de recherche; jeux de données
  es: datos de investigación; conjuntos de datos
  pt: dados de pesquisa; dados de investigação
  it: dati della ricerca
  nl: onderzoeksdata; onderzoeksgegevens
  pl: dane badawcze
  ru: исследовательские данные; наборы данных
  uk: дослідницькі дані; набори даних
  tr: araştırma verileri
  id: data penelitian
  el: ερευνητικά δεδομένα
  fa: داده‌های پژوهشی
  ar: بيانات بحثية
  zh: 研究数据; 科学数据; 研究數據
  ja: 研究データ
preprints:
  broader: [collections]
  en: preprints; working papers; discussion papers
  de: Preprints; Arbeitspapiere
  fr: prépublications; documents de travail
  es: preprints; documentos de trabajo
  pt: preprints; textos para discussão
  it: preprint
  nl: preprints
  pl: preprinty
  ru: препринты
  uk: препринти
  tr: ön baskılar
  id: pracetak
  el: προδημοσιεύσεις
  fa: پیش‌چاپ
  ar: مسودات بحثية
  zh: 预印本; 預印本
  ja: プレプリント
conference-proceedings:
  broader: [collections]
  en: conference proceedings; conference papers
  de: Tagungsbände; Konferenzbeiträge
  fr: actes de colloque; actes de congrès
  es: actas de congresos; ponencias
  pt: anais de congressos; atas de congressos
  it: atti di convegno
  nl: congresbijdragen
  pl: materiały konferencyjne
  ru: материалы конференций
  uk: матеріали конференцій
  tr: bildiriler
  id: prosiding
  el: πρακτικά συνεδρίων
  fa: مقالات همایش
  ar: وقائع المؤتمرات
  zh: 会议论文; 會議論文
  ja: 会議録; 予稿集
grey-literature:
  broader: [collections]
  related: [preprints]
  en: grey literature; gray literature; technical reports
  de: graue Literatur; Forschungsberichte
  fr: littérature grise; rapports techniques
  es: literatura gris; informes técnicos
  pt: literatura cinzenta; relatórios técnicos
  it: letteratura grigia; rapporti tecnici
  nl: grijze literatuur
  pl: szara literatura
  ru: серая литература
  uk: сіра література
  tr: gri yayınlar
  id: literatur kelabu
  el: γκρίζα βιβλιογραφία
  fa: منابع خاکستری
  ar: أدب رمادي
  zh: 灰色文献; 灰色文獻
  ja: 灰色文献
textbooks:
  broader: [collections]
  related: [educational-resources]
  en: textbooks; schoolbooks
  de: Lehrbücher; Schulbücher
  fr: manuels scolaires
  es: libros de texto
  pt: livros didáticos; manuais escolares
  it: libri di testo
  nl: leerboeken; schoolboeken
  pl: podręczniki
  ru: учебники; учебные пособия
  uk: підручники; навчальні посібники
  tr: ders kitapları
  id: buku ajar; buku teks
  el: σχολικά βιβλία
  fa: کتاب درسی
  ar: كتب مدرسية
  zh: 教科书; 教科書
  ja: 教科書
educational-resources:
  broader: [collections]
  en: educational resources; teaching materials; learning objects; OER
  de: Lehrmaterialien; Lernmaterialien
  fr: ressources pédagogiques
  es: recursos educativos; objetos de aprendizaje
  pt: recursos educacionais
  it: materiali didattici
  nl: leermaterialen
  pl: materiały dydaktyczne
  ru: учебные материалы
  uk: навчальні матеріали
  tr: ders malzemeleri
  id: bahan ajar
  el: εκπαιδευτικό υλικό
  fa: منابع آموزشی
  ar: موارد تعليمية
  zh: 教学资源; 教學資源
  ja: 教材
government-publications:
  broader: [collections]
  en: government publications; government documents; official gazettes
  de: Amtsdruckschriften; Amtsblätter
  fr: publications officielles
  es: publicaciones oficiales
  pt: publicações oficiais
  it: pubblicazioni ufficiali
  nl: overheidspublicaties
  pl: dzienniki urzędowe
  ru: официальные издания
  uk: офіційні видання
  tr: resmi yayınlar
  id: terbitan pemerintah
  el: κυβερνητικές εκδόσεις
  fa: انتشارات دولتی
  ar: مطبوعات حكومية
  zh: 政府出版物
  ja: 政府刊行物; 官報
ephemera:
  broader: [collections]
  related: [posters]
  en: ephemera; pamphlets; broadsides; leaflets
  de: Flugschriften; Flugblätter; Einblattdrucke
  fr: brochures; imprimés éphémères
  es: folletos; pliegos sueltos
  pt: folhetos; panfletos
  it: opuscoli; volantini
  nl: pamfletten
  pl: druki ulotne; dokumenty życia społecznego
  ru: листовки; брошюры
  uk: брошури
  tr: broşürler
  id: pamflet
  el: φυλλάδια
  fa: اعلامیه‌های چاپی
  ar: كتيبات
  zh: 小册子; 小冊子
  ja: パンフレット; ちらし
yearbooks:
  broader: [periodicals]
  en: yearbooks; almanacs
  de: Jahrbücher; Almanache
  fr: annuaires; almanachs
  es: anuarios; almanaques
  pt: anuários; almanaques
  it: annuari; almanacchi
  nl: jaarboeken; almanakken
  pl: almanachy
  ru: ежегодники; альманахи
  uk: щорічники; альманахи
  tr: yıllıklar; salnameler
  id: buku tahunan
  el: επετηρίδες
  fa: سالنامه
  ar: كتب سنوية
  zh: 年鉴; 年鑑
  ja: 年鑑
city-directories:
  broader: [collections]
  en: city directories; address books
  de: Adressbücher
  fr: annuaires d'adresses
  es: guías de forasteros
  pt: listas de endereços
  it: indirizzari
  nl: adresboeken
  pl: księgi adresowe
  ru: адресные книги
  uk: адресні книги
  tr: adres rehberleri
  id: buku alamat
  el: κατάλογοι διευθύνσεων
  fa: راهنمای نشانی
  ar: أدلة العناوين
  zh: 地址簿
  ja: 住所録
postage-stamps:
  ddc: "769.56"
  broader: [collections]
  en: postage stamps; philately
  de: Briefmarken; Philatelie
  fr: timbres-poste; philatélie
  es: sellos postales; filatelia
  pt: selos postais; filatelia
  it: francobolli; filatelia
  nl: postzegels; filatelie
  pl: znaczki pocztowe; filatelistyka
  ru: почтовые марки; филателия
  uk: поштові марки; філателія
  tr: posta pulları; filateli
  id: prangko; filateli
  el: γραμματόσημα
  fa: تمبر
  ar: طوابع بريدية
  zh: 邮票; 郵票
  ja: 切手
papyri:
  broader: [manuscripts]
  en: papyri; papyrus
  de: Papyri
  fr: papyrus
  es: papiros
  pt: papiros
  it: papiri
  nl: papyri
  pl: papirusy
  ru: папирусы
  uk: папіруси
  tr: papirüsler
  id: papirus
  el: πάπυροι
  fa: پاپیروس
  ar: برديات
  zh: 纸草文献; 紙草文獻
  ja: パピルス
architectural-drawings:
  broader: [collections]
  related: [architecture]
  en: architectural drawings; blueprints
  de: Architekturzeichnungen; Baupläne
  fr: dessins d'architecture
  es: planos arquitectónicos
  pt: desenhos arquitetônicos
  it: disegni architettonici
  nl: bouwtekeningen
  pl: rysunki architektoniczne
  ru: архитектурные чертежи
  uk: архітектурні креслення
  tr: mimari çizimler
  id: gambar arsitektur
  el: αρχιτεκτονικά σχέδια
  fa: نقشه معماری
  ar: رسومات معمارية
  zh: 建筑图纸; 建築圖
  ja: 建築図面
aerial-photographs:
  broader: [photographs]
  related: [maps]
  en: aerial photographs; aerial views
  de: Luftbilder
  fr: photographies aériennes
  es: fotografías aéreas
  pt: fotografias aéreas
  it: fotografie aeree
  nl: luchtfoto
  pl: zdjęcia lotnicze
  ru: аэрофотоснимки
  uk: аерофотознімки
  tr: hava fotoğrafları
  id: foto udara
  el: αεροφωτογραφίες
  fa: عکس هوایی
  ar: صور جوية
  zh: 航空照片
  ja: 空中写真; 航空写真
herbaria:
  broader: [collections]
  en: herbaria; herbarium
  de: Herbarien; Herbarbelege
  fr: herbiers
  es: herbarios
  pt: herbários
  it: erbari
  nl: herbaria
  pl: zielniki
  ru: гербарии
  uk: гербарії
  tr: herbaryum
  id: herbarium
  el: ερμπάρια
  fa: هرباریوم
  ar: معشبة
  zh: 植物标本; 植物標本
  ja: 植物標本
