# The arts and sports, Dewey 700-799.
# Model-written, and not reviewed by a librarian. The format is in README.md.
arts:
  ddc: "700"
  en: arts; art; artistic; fine arts; visual arts
  de: Kunst; Künste; künstlerisch; bildende Kunst
  fr: beaux-arts; artistique; arts plastiques
  es: arte; artístico; bellas artes; artes visuales
  pt: artes; artístico; belas-artes; artes visuais
  it: arte; artistico; belle arti
  nl: kunst; beeldende kunst; artistiek
  pl: sztuka; artystyczny; sztuki piękne
  ru: искусство; изобразительное искусство
  uk: мистецтво; мистецький; образотворче мистецтво
  tr: sanat; güzel sanatlar; sanatsal
  id: seni; kesenian; seni rupa
  el: τέχνη; καλές τέχνες; καλλιτεχνικός
  fa: هنر; هنری; هنرهای تجسمی
  ar: فنون; فنون جميلة; فن
  zh: 艺术; 藝術; 美术; 美術
  ja: 芸術; 美術
  ca: belles arts
  ro: arte plastice
  cs: umění
  hr: umjetnost
  sv: konst
  fi: taide
  hu: művészet
  lt: menotyra
  keywords-en: artists; artworks; visual culture; aesthetics
  keywords-la: artium
art-history:
  ddc: "709"
  broader: [arts]
  en: art history; history of art
  de: Kunstgeschichte; Kunstwissenschaft; kunsthistorisch
  fr: histoire de l'art
  es: historia del arte
  pt: história da arte
  it: storia dell'arte
  nl: kunstgeschiedenis
  pl: historia sztuki
  ru: история искусства; искусствоведение
  uk: історія мистецтва; мистецтвознавство
  tr: sanat tarihi
  id: sejarah seni
  el: ιστορία της τέχνης
  fa: تاریخ هنر
  ar: تاريخ الفن
  zh: 艺术史; 藝術史; 美术史
  ja: 美術史
contemporary-art:
  ddc: "709.05"
  broader: [arts]
  en: contemporary art; modern art
  de: Gegenwartskunst; zeitgenössische Kunst
  fr: art contemporain
  es: arte contemporáneo
  pt: arte contemporânea
  it: arte contemporanea
  nl: hedendaagse kunst
  pl: sztuka współczesna
  ru: современное искусство
  uk: сучасне мистецтво
  tr: çağdaş sanat
  id: seni kontemporer
  el: σύγχρονη τέχνη
  fa: هنر معاصر
  ar: فن معاصر
  zh: 当代艺术; 當代藝術
  ja: 現代美術
painting:
  ddc: "750"
  broader: [arts]
  en: painting; painters; watercolours; watercolors
  de: Malerei; Gemälde
  fr: peinture; peintres
  es: pintura; pictórico
  pt: pintura; pictórico
  it: pittura; dipinti
  nl: schilderkunst; schilderijen
  pl: malarstwo
  ru: живопись
  uk: живопис; малярство
  tr: resim sanatı
  id: seni lukis; lukisan
  el: ζωγραφική
  fa: نقاشی; نگارگری
  ar: تصوير زيتي; لوحات فنية
  zh: 绘画; 繪畫
  ja: 絵画
sculpture:
  ddc: "730"
  broader: [arts]
  en: sculpture; sculptors; statues
  de: Bildhauerei; Skulptur
  fr: sculpture
  es: escultura
  pt: escultura
  it: scultura
  nl: beeldhouwkunst
  pl: rzeźba
  ru: скульптура
  uk: скульптура
  tr: heykel
  id: seni patung
  el: γλυπτική
  fa: مجسمه‌سازی
  ar: نحت
  zh: 雕塑
  ja: 彫刻
drawing:
  ddc: "741"
  broader: [arts]
  en: drawing; sketchbooks
  de: Zeichnung; Zeichenkunst
  fr: dessin
  es: dibujo
  pt: desenho artístico
  it: disegni
  nl: tekenkunst; tekeningen
  pl: rysunek
  ru: рисунок; рисование
  uk: рисунок; малюнок
  tr: çizim
  id: seni gambar
  el: ιχνογραφία
  fa: طراحی دستی
  ar: فن الرسم
  zh: 素描
  ja: 素描; デッサン
comics:
  ddc: "741.5"
  broader: [arts]
  en: comics; graphic novels; cartoons; caricatures
  de: Comics; Karikaturen
  fr: bande dessinée; caricatures
  es: cómics; historietas
  pt: quadrinhos; banda desenhada
  it: fumetti
  nl: stripverhalen
  pl: komiksy
  ru: комиксы
  uk: комікси
  tr: çizgi roman; karikatür
  id: komik
  el: κόμικς
  fa: کمیک; کاریکاتور
  ar: قصص مصورة; كاريكاتير
  zh: 漫画; 漫畫
  ja: 漫画; マンガ
printmaking:
  ddc: "760"
  broader: [arts]
  related: [prints]
  en: printmaking; graphic arts
  de: Druckgrafik; Druckgraphik
  fr: arts graphiques
  es: artes gráficas
  pt: artes gráficas
  it: arti grafiche
  nl: prentkunst
  pl: grafika artystyczna
  ru: печатная графика
  uk: друкована графіка
  tr: baskı resim
  id: seni grafis
  el: χαρακτική
  fa: چاپ دستی
  ar: فن الحفر
  zh: 版画艺术; 版畫藝術
  ja: 版画制作
decorative-arts:
  ddc: "740"
  broader: [arts]
  en: decorative arts; applied arts; handicrafts; crafts
  de: Kunsthandwerk; Kunstgewerbe; angewandte Kunst
  fr: arts décoratifs; arts appliqués
  es: artes decorativas; artesanía
  pt: artes decorativas; artesanato
  it: arti decorative; arti applicate
  nl: kunstnijverheid; toegepaste kunst
  pl: rzemiosło artystyczne; sztuka użytkowa
  ru: декоративно-прикладное искусство
  uk: декоративне мистецтво
  tr: el sanatları
  id: kriya; kerajinan
  el: διακοσμητικές τέχνες
  fa: صنایع دستی
  ar: فنون زخرفية; حرف يدوية
  zh: 工艺美术; 工藝美術
  ja: 工芸
design:
  ddc: "745.4"
  broader: [arts]
  en: design studies; industrial design; product design
  de: Industriedesign; Produktdesign; Designforschung
  fr: design industriel
  es: diseño industrial; diseño de producto
  pt: design industrial; design de produto
  it: disegno industriale
  nl: vormgeving
  pl: wzornictwo
  ru: дизайн
  uk: дизайн
  tr: endüstriyel tasarım
  id: desain produk
  el: βιομηχανικός σχεδιασμός
  fa: طراحی صنعتی
  ar: تصميم صناعي
  zh: 工业设计; 工業設計
  ja: デザイン
graphic-design:
  ddc: "741.6"
  broader: [design]
  en: graphic design; typography; visual communication
  de: Grafikdesign; Typografie
  fr: graphisme; typographie
  es: diseño gráfico; tipografía
  pt: design gráfico; tipografia
  it: progettazione grafica
  nl: grafisch ontwerp; typografie
  pl: projektowanie graficzne; typografia
  ru: графический дизайн
  uk: графічний дизайн
  tr: grafik tasarım
  id: desain grafis; desain komunikasi visual
  el: γραφιστική
  fa: طراحی گرافیک
  ar: تصميم جرافيكي
  zh: 平面设计; 平面設計
  ja: グラフィックデザイン
interior-design:
  ddc: "747"
  broader: [design]
  related: [architecture]
  en: interior design; interior architecture
  de: Innenarchitektur
  fr: architecture d'intérieur
  es: diseño de interiores; interiorismo
  pt: design de interiores
  it: architettura d'interni
  nl: interieurarchitectuur
  pl: architektura wnętrz
  ru: дизайн интерьера
  uk: дизайн інтер'єру
  tr: iç mimarlık
  id: desain interior
  el: εσωτερική διακόσμηση
  fa: معماری داخلی
  ar: تصميم داخلي
  zh: 室内设计; 室內設計
  ja: インテリアデザイン
fashion-design:
  ddc: "746.92"
  broader: [design]
  en: fashion design; fashion
  de: Modedesign
  fr: stylisme; création de mode
  es: diseño de moda
  pt: design de moda
  it: design della moda
  nl: modeontwerp
  pl: projektowanie mody
  ru: дизайн одежды
  uk: дизайн одягу
  tr: moda tasarımı
  id: tata busana; fesyen
  el: σχέδιο μόδας
  fa: طراحی لباس
  ar: تصميم الأزياء
  zh: 服装设计; 服裝設計
  ja: ファッション
textile-arts:
  ddc: "746"
  broader: [decorative-arts]
  en: textile arts; embroidery; tapestry
  de: Textilkunst; Stickerei
  fr: art textile; broderie; tapisserie
  es: arte textil; bordado
  pt: arte têxtil; bordado
  it: arte tessile; ricamo
  nl: textielkunst
  pl: tkanina artystyczna; hafciarstwo
  ru: художественный текстиль; вышивка
  uk: художній текстиль; вишивка
  tr: tekstil sanatı
  id: batik; tenun
  el: υφαντική; κέντημα
  fa: قالی‌بافی
  ar: فن النسيج; تطريز
  zh: 刺绣; 刺繡
  ja: 染織
pottery:
  ddc: "738"
  broader: [decorative-arts]
  en: pottery; ceramic art; porcelain
  de: Töpferei; Porzellan
  fr: poterie; porcelaine
  es: alfarería; porcelana
  pt: olaria; porcelana
  it: maiolica; porcellana
  nl: aardewerk; porselein
  pl: garncarstwo; porcelana
  ru: гончарство; фарфор
  uk: гончарство; порцеляна
  tr: çömlekçilik; seramik sanatı
  id: gerabah; tembikar
  el: αγγειοπλαστική
  fa: سفالگری
  ar: فخار
  zh: 陶艺; 陶藝
  ja: 陶芸
calligraphy:
  ddc: "745.61"
  broader: [decorative-arts]
  en: calligraphy
  de: Kalligrafie; Kalligraphie
  fr: calligraphie
  es: caligrafía
  pt: caligrafia
  it: calligrafia
  nl: kalligrafie
  pl: kaligrafia
  ru: каллиграфия
  uk: каліграфія
  tr: hat sanatı; kaligrafi
  id: kaligrafi
  el: καλλιγραφία
  fa: خوشنویسی
  ar: فن الخط
  zh: 书法; 書法
  ja: 書道
architecture:
  ddc: "720"
  broader: [arts]
  related: [urban-planning, civil-engineering]
  en: architecture; architectural; architects; built environment
  de: Architektur; Baukunst; architektonisch
  fr: architecture; architectural
  es: arquitectura; arquitectónico; arquitectos
  pt: arquitetura; arquitectura; arquitetônico
  it: architettura; architettonico
  nl: architectuur; bouwkunst
  pl: architektura; architektoniczny
  ru: архитектура; архитектурный; зодчество
  uk: архітектура; архітектурний
  tr: mimarlık; mimari
  id: arsitektur
  el: αρχιτεκτονική
  fa: معماری
  ar: عمارة; معماري
  zh: 建筑; 建築
  ja: 建築
  ca: arquitectura
  ro: arhitectură
  cs: architektura
  hr: arhitektura
  sv: arkitektur
  fi: arkkitehtuuri
  hu: építészet
  lt: architektūra
  keywords-en: buildings; housing design
urban-planning:
  ddc: "710"
  broader: [arts]
  related: [architecture]
  en: urban planning; town planning; urbanism; urban design; spatial planning; regional planning
  de: Stadtplanung; Städtebau; Raumplanung
  fr: urbanisme; aménagement du territoire
  es: urbanismo; planificación urbana; ordenación del territorio
  pt: urbanismo; planejamento urbano
  it: urbanistica; pianificazione territoriale
  nl: stedenbouw; ruimtelijke ordening
  pl: urbanistyka; planowanie przestrzenne
  ru: градостроительство
  uk: містобудування
  tr: şehir planlama; şehircilik
  id: perencanaan kota; tata ruang
  el: πολεοδομία; χωροταξία
  fa: شهرسازی; برنامه‌ریزی شهری
  ar: تخطيط عمراني; تخطيط حضري
  zh: 城市规划; 都市計畫
  ja: 都市計画
landscape-architecture:
  ddc: "712"
  broader: [architecture]
  en: landscape architecture; garden design
  de: Landschaftsarchitektur; Gartenkunst
  fr: architecture du paysage; paysagisme
  es: paisajismo
  pt: paisagismo
  it: architettura del paesaggio
  nl: landschapsarchitectuur
  pl: architektura krajobrazu
  ru: ландшафтная архитектура
  uk: ландшафтна архітектура
  tr: peyzaj mimarlığı
  id: arsitektur lanskap
  el: αρχιτεκτονική τοπίου
  fa: معماری منظر
  ar: عمارة البيئة
  zh: 风景园林; 景觀建築
  ja: 造園
art-conservation:
  ddc: "702.88"
  broader: [arts]
  related: [cultural-heritage]
  en: art conservation; art restoration; historic preservation
  de: Restaurierung; Denkmalpflege
  fr: conservation-restauration
  es: conservación y restauración
  pt: conservação e restauro
  it: restauro
  nl: monumentenzorg
  pl: konserwacja zabytków
  ru: реставрация
  uk: реставрація
  tr: restorasyon
  id: pemugaran
  el: συντήρηση έργων τέχνης
  fa: مرمت
  ar: ترميم الآثار
  zh: 文物修复; 文物修復
  ja: 保存修復
photography:
  ddc: "770"
  broader: [arts]
  related: [photographs]
  en: photography; photographic; photographers
  de: Fotografie; Photographie; fotografisch
  fr: photographie; photographique
  es: fotografía; fotográfico
  pt: fotografia; fotográfico
  it: fotografia; fotografico
  nl: fotografie; fotografisch
  pl: fotografia; fotograficzny
  ru: фотография; фотоискусство
  uk: фотографія; фотомистецтво
  tr: fotoğrafçılık
  id: fotografi
  el: φωτογραφία
  fa: عکاسی
  ar: تصوير فوتوغرافي
  zh: 摄影; 攝影
  ja: 写真術; 写真芸術
digital-art:
  ddc: "776"
  broader: [arts]
  en: digital art; media art; computer art
  de: Medienkunst; digitale Kunst
  fr: art numérique
  es: arte digital
  pt: arte digital
  it: arte digitale
  nl: mediakunst
  pl: sztuka cyfrowa
  ru: цифровое искусство
  uk: цифрове мистецтво
  tr: dijital sanat
  id: seni digital
  el: ψηφιακή τέχνη
  fa: هنر دیجیتال
  ar: فن رقمي
  zh: 数字艺术; 數位藝術
  ja: メディアアート
music:
  ddc: "780"
  broader: [arts]
  related: [sheet-music]
  en: music; musical; musicians; composers
  de: Musik; musikalisch; Komponisten
  fr: musique; musical
  es: música; musical
  pt: música; musical
  it: musica; musicale
  nl: muziek; muzikaal
  pl: muzyka; muzyczny
  ru: музыка; музыкальный
  uk: музика; музичний
  tr: müzik; musiki
  id: musik
  el: μουσική; μουσικός
  fa: موسیقی
  ar: موسيقى; موسيقي
  zh: 音乐; 音樂
  ja: 音楽
  ca: música
  ro: muzică
  cs: hudba
  hr: glazba
  sv: musik
  fi: musiikki
  hu: zene
  lt: muzika
  keywords-en: orchestra; symphony; piano; concerts; sonata
  keywords-la: musicus; musicologicus
musicology:
  ddc: "780.72"
  broader: [music]
  en: musicology; music theory; music history
  de: Musikwissenschaft; Musiktheorie; Musikgeschichte
  fr: musicologie
  es: musicología
  pt: musicologia
  it: musicologia
  nl: muziekwetenschap; musicologie
  pl: muzykologia
  ru: музыковедение; музыкознание
  uk: музикознавство
  tr: müzikoloji
  id: musikologi
  el: μουσικολογία
  fa: موسیقی‌شناسی
  ar: علم الموسيقى
  zh: 音乐学; 音樂學
  ja: 音楽学
folk-music:
  ddc: "781.62"
  broader: [music]
  en: folk music; ethnomusicology; traditional music; folk songs
  de: Volksmusik; Musikethnologie; Volkslieder
  fr: musique traditionnelle; ethnomusicologie
  es: música tradicional; etnomusicología
  pt: música tradicional; etnomusicologia
  it: musica tradizionale; etnomusicologia
  nl: volksmuziek
  pl: muzyka ludowa; etnomuzykologia
  ru: народная музыка
  uk: народна музика
  tr: halk müziği; etnomüzikoloji
  id: musik tradisional; etnomusikologi; karawitan
  el: παραδοσιακή μουσική; εθνομουσικολογία
  fa: موسیقی محلی
  ar: موسيقى شعبية
  zh: 民族音乐; 民族音樂
  ja: 民族音楽; 民謡
popular-music:
  ddc: "781.64"
  broader: [music]
  en: popular music; pop music; rock music
  de: Popmusik; Rockmusik
  fr: musique pop; musiques actuelles
  es: música popular
  pt: música popular
  it: musica leggera
  nl: popmuziek
  pl: muzyka popularna
  ru: популярная музыка
  uk: популярна музика
  tr: popüler müzik
  id: musik populer
  el: ποπ μουσική
  fa: موسیقی پاپ
  ar: موسيقى البوب
  zh: 流行音乐; 流行音樂
  ja: ポピュラー音楽
jazz:
  ddc: "781.65"
  broader: [music]
  en: jazz
  de: Jazz
  fr: jazz
  es: jazz
  pt: jazz
  it: jazz
  nl: jazz
  pl: jazz
  ru: джаз
  uk: джаз
  tr: caz
  id: jazz
  el: τζαζ
  fa: موسیقی جاز
  ar: موسيقى الجاز
  zh: 爵士乐; 爵士樂
  ja: ジャズ
sacred-music:
  ddc: "781.7"
  broader: [music]
  en: sacred music; church music; hymns
  de: Kirchenmusik
  fr: musique sacrée
  es: música sacra
  pt: música sacra
  it: musica sacra
  nl: kerkmuziek
  pl: muzyka sakralna
  ru: духовная музыка
  uk: духовна музика
  tr: dini musiki
  id: musik gereja
  el: εκκλησιαστική μουσική
  fa: موسیقی مذهبی
  ar: موسيقى دينية
  zh: 宗教音乐; 宗教音樂
  ja: 宗教音楽
vocal-music:
  ddc: "782"
  broader: [music]
  en: vocal music; songs; choral music; singing
  de: Vokalmusik; Chormusik; Gesang
  fr: musique vocale; chansons
  es: música vocal; canciones
  pt: música vocal; canções
  it: musica vocale; canzoni
  nl: vocale muziek; liederen
  pl: muzyka wokalna; pieśni
  ru: вокальная музыка; песни
  uk: вокальна музика; пісні
  tr: vokal müzik; şarkılar
  id: musik vokal; lagu
  el: φωνητική μουσική; τραγούδια
  fa: آواز
  ar: غناء
  zh: 声乐; 聲樂
  ja: 声楽
opera:
  ddc: "782.1"
  broader: [music, performing-arts]
  en: operas; operatic; librettos
  de: Oper; Musiktheater
  fr: art lyrique; opérette
  es: teatro lírico; zarzuela
  pt: teatro lírico; opereta
  it: opera lirica; libretti
  nl: muziektheater; operette
  pl: teatr operowy; operetka
  ru: опера
  uk: опера
  tr: opera sanatı
  id: seni opera
  el: όπερα
  fa: اپرا
  ar: أوبرا
  zh: 歌剧; 歌劇
  ja: オペラ
musical-instruments:
  ddc: "784"
  broader: [music]
  en: musical instruments; instrumental music; organology
  de: Musikinstrumente; Instrumentalmusik
  fr: instruments de musique
  es: instrumentos musicales
  pt: instrumentos musicais
  it: strumenti musicali
  nl: muziekinstrumenten
  pl: instrumenty muzyczne
  ru: музыкальные инструменты
  uk: музичні інструменти
  tr: çalgılar
  id: alat musik
  el: μουσικά όργανα
  fa: سازهای موسیقی
  ar: آلات موسيقية
  zh: 乐器; 樂器
  ja: 楽器
performing-arts:
  ddc: "791"
  broader: [arts]
  en: performing arts; performance studies
  de: darstellende Kunst
  fr: arts du spectacle
  es: artes escénicas
  pt: artes cênicas; artes performativas
  it: arti performative
  nl: podiumkunsten
  pl: sztuki performatywne
  ru: исполнительское искусство
  uk: сценічне мистецтво
  tr: sahne sanatları
  id: seni pertunjukan
  el: παραστατικές τέχνες
  fa: هنرهای نمایشی
  ar: فنون الأداء
  zh: 表演艺术; 表演藝術
  ja: 舞台芸術
theatre:
  ddc: "792"
  broader: [performing-arts]
  en: theatre; theater; theatrical
  de: Theater; Theaterwissenschaft
  fr: théâtre; théâtral
  es: teatro; teatral
  pt: teatro; teatral
  it: teatro; teatrale
  nl: theater; toneel
  pl: teatr; teatralny
  ru: театр; театральный
  uk: театр; театральний
  tr: tiyatro
  id: teater
  el: θέατρο; θεατρικός
  fa: تئاتر
  ar: مسرح
  zh: 剧场; 劇場
  ja: 演劇
  keywords-en: drama; dramaturgy; playwrights
dance:
  ddc: "792.8"
  broader: [performing-arts]
  en: dance; ballet; choreography
  de: Tanz; Ballett; Choreografie
  fr: chorégraphie; ballet; danse
  es: danza; coreografía
  pt: dança; coreografia
  it: danza; balletto
  nl: danskunst; choreografie
  pl: taniec; balet
  ru: танец; хореография; балет
  uk: танець; хореографія; балет
  tr: dans sanatı; koreografi
  id: tari; tarian
  el: χορός; χορογραφία
  fa: رقص
  ar: رقص
  zh: 舞蹈
  ja: 舞踊; ダンス
film:
  ddc: "791.43"
  broader: [performing-arts]
  en: cinema; film studies; motion pictures; filmmaking; movies; films
  de: Kino; Filmwissenschaft; Filmkunst; Filme
  fr: cinéma; cinématographique; films
  es: cine; cinematografía; películas
  pt: cinema; cinematográfico; filmes
  it: cinema; cinematografico; film
  nl: cinema; filmkunst; films
  pl: kino; filmoznawstwo; kinematografia; filmy
  ru: кино; кинематограф; фильмы
  uk: кіно; кінематограф
  tr: sinema
  id: perfilman; sinema
  el: κινηματογράφος; ταινίες
  fa: سینما; فیلم
  ar: سينما
  zh: 电影; 電影
  ja: 映画
  keywords-en: cinematic; cinematography
animation:
  ddc: "791.4334"
  broader: [film]
  en: animated films; film animation; anime
  de: Animationsfilm; Trickfilm
  fr: cinéma d'animation
  es: cine de animación
  pt: cinema de animação
  it: cinema d'animazione
  nl: animatiefilm
  pl: film animowany
  ru: мультипликация
  uk: мультиплікація
  tr: animasyon
  id: animasi
  el: κινούμενα σχέδια
  fa: پویانمایی
  ar: رسوم متحركة
  zh: 动画; 動畫
  ja: アニメーション
recreation:
  ddc: "790"
  broader: [arts]
  related: [sports, tourism]
  en: recreation; leisure
  de: Freizeit
  fr: loisirs
  es: ocio; recreación
  pt: lazer; recreação
  it: tempo libero
  nl: recreatie; vrije tijd
  pl: rekreacja
  ru: досуг; рекреация
  uk: дозвілля; рекреація
  tr: rekreasyon
  id: rekreasi
  el: αναψυχή
  fa: اوقات فراغت
  ar: ترويح
  zh: 休闲; 休閒
  ja: レクリエーション; 余暇
games:
  ddc: "793"
  broader: [recreation]
  en: games; board games; chess
  de: Brettspiele; Schach
  fr: jeux de société
  es: juegos de mesa; ajedrez
  pt: jogos de tabuleiro; xadrez
  it: giochi da tavolo; scacchi
  nl: bordspellen; schaken
  pl: gry planszowe; szachy
  ru: настольные игры; шахматы
  uk: настільні ігри; шахи
  tr: masa oyunları; satranç
  id: permainan papan
  el: επιτραπέζια παιχνίδια; σκάκι
  fa: شطرنج
  ar: ألعاب لوحية; شطرنج
  zh: 棋类; 棋類
  ja: ボードゲーム
video-games:
  ddc: "794.8"
  broader: [games]
  en: video games; computer games; game studies
  de: Computerspiele; Videospiele
  fr: jeux vidéo
  es: videojuegos
  pt: jogos digitais; videogames
  it: videogiochi
  nl: computerspellen
  pl: gry komputerowe
  ru: видеоигры; компьютерные игры
  uk: відеоігри
  tr: dijital oyunlar
  id: gim video
  el: βιντεοπαιχνίδια
  fa: بازی‌های رایانه‌ای
  ar: ألعاب الفيديو
  zh: 电子游戏; 電子遊戲
  ja: ビデオゲーム
sports:
  ddc: "796"
  en: sports; sport science; athletes; athletics
  de: Sport; Sportwissenschaft
  fr: sport; sportif
  es: deporte; deportivo; ciencias del deporte
  pt: esporte; desporto; esportivo
  it: sport; sportivo; scienze motorie
  nl: sport; sportwetenschap
  pl: sport; sportowy
  ru: спорт; спортивный
  uk: спорт; спортивний
  tr: spor; spor bilimleri
  id: olahraga; keolahragaan
  el: αθλητισμός; αθλητικός
  fa: ورزش; ورزشی; علوم ورزشی
  ar: رياضة; علوم الرياضة
  zh: 体育; 體育
  ja: スポーツ
  ca: esport
  ro: sport
  cs: sport
  hr: šport; sportski
  sv: idrott
  fi: urheilu
  hu: sport
  lt: sportas
  keywords-en: exercise; kinesiology; physical activity; fitness; coaching; athletic; human kinetics; human movement
  keywords-es: actividad física; ejercicio
  keywords-pt: atividade física; exercício
physical-education:
  ddc: "796.07"
  broader: [sports]
  related: [education]
  en: physical education
  de: Sportunterricht; Sportpädagogik
  fr: éducation physique
  es: educación física
  pt: educação física
  it: educazione fisica
  nl: lichamelijke opvoeding
  pl: wychowanie fizyczne; kultura fizyczna
  ru: физическая культура; физическое воспитание
  uk: фізична культура; фізичне виховання
  tr: beden eğitimi
  id: pendidikan jasmani
  el: φυσική αγωγή
  fa: تربیت بدنی
  ar: تربية بدنية
  zh: 体育教育; 體育教育
  ja: 体育
football:
  ddc: "796.334"
  broader: [sports]
  en: football; soccer
  de: Fußball
  fr: football
  es: fútbol
  pt: futebol
  it: gioco del calcio; calcistico
  nl: voetbal
  pl: piłka nożna
  ru: футбол
  uk: футбол
  tr: futbol
  id: sepak bola
  el: ποδόσφαιρο
  fa: فوتبال
  ar: كرة القدم
  zh: 足球
  ja: サッカー
martial-arts:
  ddc: "796.8"
  broader: [sports]
  en: martial arts; combat sports
  de: Kampfsport
  fr: arts martiaux
  es: artes marciales
  pt: artes marciais
  it: arti marziali
  nl: vechtsport
  pl: sztuki walki
  ru: единоборства
  uk: єдиноборства
  tr: dövüş sanatları
  id: bela diri; pencak silat
  el: πολεμικές τέχνες
  fa: هنرهای رزمی
  ar: فنون قتالية
  zh: 武术; 武術
  ja: 武道
olympic-games:
  ddc: "796.48"
  broader: [sports]
  en: Olympic Games; Olympics; Olympic
  de: Olympische Spiele
  fr: Jeux olympiques
  es: Juegos Olímpicos
  pt: Jogos Olímpicos
  it: Giochi olimpici
  nl: Olympische Spelen
  pl: igrzyska olimpijskie
  ru: Олимпийские игры
  uk: Олімпійські ігри
  tr: Olimpiyat Oyunları
  id: Pertandingan Olimpiade
  el: Ολυμπιακοί Αγώνες
  fa: المپیک
  ar: ألعاب أولمبية
  zh: 奥运会; 奧運
  ja: オリンピック
