# Religion and theology.
# Model-written, and not reviewed by a librarian. The format is in README.md.
religion:
  ddc: "200"
  en: religion; religious; religious studies
  de: Religion; religiös; Religionswissenschaft
  fr: religion; religieux; sciences religieuses
  es: religión; religioso; ciencias de las religiones
  pt: religião; religioso; ciências da religião
  it: religione; religioso; scienze religiose
  nl: religie; godsdienst; religieus; godsdienstwetenschap
  pl: religia; religijny; religioznawstwo
  ru: религия; религиозный; религиоведение
  uk: релігія; релігійний; релігієзнавство
  tr: din bilimleri; dinler tarihi; dinî
  id: agama; keagamaan; studi agama
  el: θρησκεία; θρησκευτικός; θρησκειολογία
  fa: دین; ادیان; دینی; مذهبی; مذهب
  ar: أديان; ديني; ديانة; دين
  zh: 宗教; 宗教学; 宗教學
  ja: 宗教; 宗教学
  ca: religió
  ro: religie
  cs: náboženství
  hr: religija
  sv: religion
  fi: uskonto
  hu: vallás
  lt: religija
  keywords-en: faith; sacred; spiritual; God
  keywords-la: religionis; religiosus
philosophy-of-religion:
  ddc: "210"
  broader: [religion, philosophy]
  en: philosophy of religion
  de: Religionsphilosophie
  fr: philosophie de la religion
  es: filosofía de la religión
  pt: filosofia da religião
  it: filosofia della religione
  nl: godsdienstfilosofie
  pl: filozofia religii
  ru: философия религии
  uk: філософія релігії
  tr: din felsefesi
  id: filsafat agama
  el: φιλοσοφία της θρησκείας
  fa: فلسفه دین
  ar: فلسفة الدين
  zh: 宗教哲学; 宗教哲學
  ja: 宗教哲学
theology:
  ddc: "202"
  broader: [religion]
  related: [christianity]
  en: theology; theological; divinity; theologian
  de: Theologie; theologisch
  fr: théologie; théologique
  es: teología; teológico
  pt: teologia; teológico
  it: teologia; teologico
  nl: theologie; theologisch; godgeleerdheid
  pl: teologia; teologiczny
  ru: теология; богословие; богословский
  uk: теологія; богослов'я; богословський
  tr: ilahiyat; teoloji
  id: teologi; teologis
  el: θεολογία; θεολογικός
  fa: الهیات
  ar: لاهوت; لاهوتي
  zh: 神学; 神學
  ja: 神学
  ca: teologia
  ro: teologie
  cs: teologie
  hr: teologija; bogoslovni
  sv: teologi
  fi: teologia
  hu: teológia
  lt: teologija
  keywords-en: pastoral; gospel; seminary
  keywords-la: theologicus; theologia
bible:
  ddc: "220"
  broader: [christianity, judaism]
  en: Bible; biblical; Old Testament; New Testament
  de: Bibel; biblisch; Altes Testament; Neues Testament
  fr: Bible; biblique; Ancien Testament; Nouveau Testament
  es: Biblia; bíblico; Antiguo Testamento; Nuevo Testamento
  pt: Bíblia; bíblico; Antigo Testamento; Novo Testamento
  it: Bibbia; biblico
  nl: Bijbel; bijbels
  pl: Biblia; biblijny; biblistyka
  ru: Библия; библейский
  uk: Біблія; біблійний
  tr: Kitab-ı Mukaddes; İncil
  id: Alkitab; biblika
  el: Βίβλος; Αγία Γραφή; βιβλικός
  fa: کتاب مقدس; انجیل
  ar: الكتاب المقدس; إنجيل
  zh: 圣经; 聖經
  ja: 聖書
christianity:
  ddc: "230"
  broader: [religion]
  related: [theology]
  en: Christianity; Christian
  de: Christentum; christlich
  fr: christianisme; chrétien
  es: cristianismo; cristiano
  pt: cristianismo; cristão
  it: cristianesimo; cristiano
  nl: christendom; christelijk
  pl: chrześcijaństwo; chrześcijański
  ru: христианство; христианский
  uk: християнство; християнський
  tr: Hristiyanlık; Hıristiyanlık
  id: Kekristenan; Kristen; Kristiani
  el: χριστιανισμός; χριστιανικός
  fa: مسیحیت; مسیحی
  ar: مسيحية; مسيحي
  zh: 基督教
  ja: キリスト教
christian-devotion:
  ddc: "240"
  broader: [christianity]
  en: Christian devotion; devotional literature; prayer books
  de: Erbauungsliteratur; Gebetbuch
  fr: livres de prières; littérature de dévotion
  es: devocionario; literatura devocional
  pt: literatura devocional; livros de orações
  it: letteratura devozionale; libri di preghiere
  nl: gebedenboek; stichtelijke literatuur
  pl: modlitewnik; literatura dewocyjna
  ru: молитвослов; молитвенник
  uk: молитовник
  tr: dua kitapları
  id: buku doa
  el: προσευχητάριο
  fa: نیایش مسیحی
  ar: كتب الصلوات
  zh: 灵修; 靈修
  ja: 祈祷書
pastoral-theology:
  ddc: "250"
  broader: [theology, christianity]
  en: pastoral theology; practical theology; preaching; sermons
  de: Pastoraltheologie; praktische Theologie; Seelsorge; Predigt
  fr: théologie pastorale; prédication; sermons
  es: teología pastoral; predicación; sermones
  pt: teologia pastoral; homilética; sermões
  it: teologia pastorale; predicazione
  nl: praktische theologie; pastoraat; preken
  pl: teologia pastoralna; duszpasterstwo; kazania
  ru: пастырское богословие; проповедь
  uk: пасторальне богослов'я; проповідь
  tr: pastoral teoloji; vaaz
  id: teologi pastoral; khotbah
  el: ποιμαντική; κήρυγμα
  fa: الهیات شبانی
  ar: لاهوت رعوي
  zh: 教牧学; 教牧學
  ja: 実践神学; 説教
churches:
  ddc: "260"
  broader: [christianity]
  en: churches; ecclesiastical; ecclesiology; diocese
  de: Kirche; kirchlich; Bistum
  fr: église; ecclésiastique; diocèse
  es: iglesia; eclesiástico; diócesis
  pt: igreja; eclesiástico; diocese
  it: chiesa; ecclesiastico; diocesi
  nl: kerk; kerkelijk; bisdom
  pl: kościół; kościelny; diecezja
  ru: церковь; церковный; епархия
  uk: церква; церковний; єпархія
  tr: kilise
  id: gereja
  el: εκκλησία; εκκλησιαστικός
  fa: کلیسا
  ar: كنيسة; كنائس
  zh: 教会; 教會
  ja: 教会
liturgy:
  ddc: "264"
  broader: [christianity]
  en: liturgy; liturgical
  de: Liturgie; Gottesdienst
  fr: liturgie; liturgique
  es: liturgia; litúrgico
  pt: liturgia; litúrgico
  it: liturgia; liturgico
  nl: liturgie
  pl: liturgia; liturgiczny
  ru: литургия; богослужение
  uk: літургія; богослужіння
  tr: litürji
  id: liturgi
  el: Θεία Λειτουργία
  fa: آیین عشای ربانی
  ar: ليتورجيا
  zh: 礼拜仪式; 禮拜儀式
  ja: 典礼
missiology:
  ddc: "266"
  broader: [christianity]
  en: missiology; missionaries; Christian missions
  de: Missionswissenschaft; Missionar
  fr: missiologie; missionnaires
  es: misionología; misioneros
  pt: missiologia; missionários
  it: missiologia; missionari
  nl: missiologie; zendelingen
  pl: misjologia; misjonarze
  ru: миссионерство
  uk: місіонерство
  tr: misyonerlik
  id: misiologi; misionaris
  el: ιεραποστολή
  fa: مبلغان مسیحی
  ar: إرساليات تبشيرية
  zh: 传教士; 傳教士
  ja: 宣教師
church-history:
  ddc: "270"
  broader: [christianity, history]
  en: church history; history of Christianity; patristics
  de: Kirchengeschichte; Patristik
  fr: histoire de l'Église; patristique
  es: historia de la Iglesia; patrística
  pt: história da Igreja; patrística
  it: storia della Chiesa; patristica
  nl: kerkgeschiedenis
  pl: historia Kościoła; patrystyka
  ru: история церкви; патристика
  uk: історія церкви; патристика
  tr: kilise tarihi
  id: sejarah gereja
  el: εκκλησιαστική ιστορία; πατρολογία
  fa: تاریخ کلیسا
  ar: تاريخ الكنيسة
  zh: 教会史; 教會史
  ja: 教会史
christian-denominations:
  ddc: "280"
  broader: [christianity]
  en: Christian denominations; ecumenism
  de: christliche Konfessionen; Ökumene
  fr: confessions chrétiennes; œcuménisme
  es: confesiones cristianas; ecumenismo
  pt: denominações cristãs; ecumenismo
  it: confessioni cristiane; ecumenismo
  nl: kerkgenootschappen; oecumene
  pl: wyznania chrześcijańskie; ekumenizm
  ru: христианские конфессии; экуменизм
  uk: християнські конфесії; екуменізм
  tr: Hristiyan mezhepleri
  id: denominasi Kristen; ekumenisme
  el: οικουμενισμός
  fa: فرقه‌های مسیحی
  ar: طوائف مسيحية
  zh: 基督教派别
  ja: キリスト教諸教派
catholicism:
  ddc: "282"
  broader: [christian-denominations]
  en: Catholicism; Catholic
  de: Katholizismus; katholisch
  fr: catholicisme; catholique
  es: catolicismo; Iglesia católica
  pt: catolicismo; Igreja católica
  it: cattolicesimo; Chiesa cattolica
  nl: katholicisme; katholiek
  pl: katolicyzm; katolicki
  ru: католицизм; католический
  uk: католицизм; католицький
  tr: Katoliklik; Katolik
  id: Katolik
  el: καθολικισμός
  fa: کاتولیک
  ar: كاثوليكية
  zh: 天主教
  ja: カトリック
protestantism:
  ddc: "284"
  broader: [christian-denominations]
  en: Protestantism; Protestant; Lutheran; Methodist; Baptist
  de: Protestantismus; evangelisch; lutherisch
  fr: protestantisme; luthérien
  es: protestantismo; luterano
  pt: protestantismo; luterano
  it: protestantesimo; luterano
  nl: protestantisme; protestants
  pl: protestantyzm; ewangelicki
  ru: протестантизм; лютеранство
  uk: протестантизм; лютеранство
  tr: Protestanlık
  id: Protestan
  el: προτεσταντισμός
  fa: پروتستان
  ar: بروتستانتية
  zh: 基督新教
  ja: プロテスタント
eastern-orthodoxy:
  ddc: "281.9"
  broader: [christian-denominations]
  en: Eastern Orthodoxy; Orthodox Church
  de: orthodoxe Kirche
  fr: Église orthodoxe
  es: Iglesia ortodoxa
  pt: Igreja ortodoxa
  it: Chiesa ortodossa
  nl: orthodoxe kerk
  pl: prawosławie; prawosławny
  ru: православие; православный
  uk: православ'я; православний
  tr: Ortodoks Kilisesi
  id: Gereja Ortodoks
  el: Ορθοδοξία
  fa: کلیسای ارتدکس
  ar: أرثوذكسية
  zh: 东正教; 東正教
  ja: 正教会
world-religions:
  ddc: "290"
  broader: [religion]
  en: world religions; comparative religion; other religions
  de: Weltreligionen; andere Religionen
  fr: religions du monde; religions comparées
  es: religiones del mundo; religiones comparadas
  pt: religiões do mundo
  it: religioni del mondo
  nl: wereldreligies
  pl: religie świata
  ru: мировые религии
  uk: світові релігії
  tr: dünya dinleri
  id: perbandingan agama
  el: θρησκείες του κόσμου
  fa: ادیان جهان
  ar: مقارنة الأديان
  zh: 世界宗教
  ja: 世界宗教; 比較宗教学
judaism:
  ddc: "296"
  broader: [religion]
  en: Judaism; Jewish; Jews; Judaica
  de: Judentum; jüdisch; Judaistik; Juden
  fr: judaïsme; juif
  es: judaísmo; judío
  pt: judaísmo; judaico; judeus
  it: ebraismo; giudaismo; ebrei
  nl: jodendom; joods
  pl: judaizm; żydowski; Żydzi
  ru: иудаизм; еврейский; иудаика
  uk: юдаїзм; єврейський; юдаїка
  tr: Yahudilik; Yahudi
  id: Yudaisme; Yahudi
  el: ιουδαϊσμός; Εβραίοι
  fa: یهودیت; یهود
  ar: يهودية; يهود
  zh: 犹太教; 猶太教
  ja: ユダヤ教; ユダヤ人
islam:
  ddc: "297"
  broader: [religion]
  en: Islam; Islamic; Islamic studies; Muslim
  de: Islam; islamisch; Islamwissenschaft; Muslime
  fr: islam; islamique; musulman; islamologie
  es: islam; islámico; musulmán
  pt: islão; islâmico; muçulmano; islamismo
  it: islam; islamico; musulmano
  nl: islam; islamitisch; moslim
  pl: islam; islamski; muzułmański
  ru: ислам; исламский; мусульманский; исламоведение
  uk: іслам; ісламський; мусульманський
  tr: İslam; İslami; İslami ilimler; Müslüman
  id: Islam; keislaman; Islami; Muslim
  el: Ισλάμ; ισλαμικός; μουσουλμάνοι
  fa: اسلام; اسلامی; مسلمان
  ar: إسلام; إسلامي; دراسات إسلامية
  zh: 伊斯兰; 伊斯蘭; 穆斯林
  ja: イスラム; イスラーム
quran:
  ddc: "297.122"
  broader: [islam]
  en: Quran; Qur'an; Koran; Quranic; tafsir
  de: Koran
  fr: Coran; coranique
  es: Corán; coránico
  pt: Alcorão
  it: Corano
  nl: Koran
  pl: Koran
  ru: Коран
  uk: Коран
  tr: Kur'an; tefsir
  id: Al-Qur'an; Alquran; tafsir
  el: Κοράνι
  fa: قرآن; قرآنی
  ar: القرآن; قرآني
  zh: 古兰经; 古蘭經
  ja: クルアーン; コーラン
hadith:
  ddc: "297.125"
  broader: [islam]
  en: hadith
  de: Hadith
  fr: hadith
  es: hadiz
  pt: hadith
  it: hadith
  nl: hadith
  pl: hadis
  ru: хадис
  uk: хадис
  tr: hadis
  id: hadis; hadits
  el: χαντίθ
  fa: علوم حدیث
  ar: الحديث النبوي; علوم الحديث
  zh: 圣训; 聖訓
  ja: ハディース
mysticism:
  ddc: "204.22"
  broader: [religion]
  en: mysticism; spirituality; Sufism
  de: Mystik; Spiritualität; Sufismus
  fr: mysticisme; spiritualité; soufisme
  es: misticismo; espiritualidad; sufismo
  pt: misticismo; espiritualidade; sufismo
  it: misticismo; spiritualità; sufismo
  nl: mystiek; spiritualiteit
  pl: mistyka; duchowość
  ru: мистицизм; суфизм
  uk: містицизм; суфізм
  tr: mistisizm; tasavvuf
  id: mistisisme; tasawuf; spiritualitas
  el: μυστικισμός; πνευματικότητα
  fa: عرفان; تصوف
  ar: تصوف; صوفية
  zh: 神秘主义; 神秘主義
  ja: 神秘主義; スピリチュアリティ
buddhism:
  ddc: "294.3"
  broader: [religion]
  en: Buddhism; Buddhist
  de: Buddhismus; buddhistisch
  fr: bouddhisme; bouddhique
  es: budismo; budista
  pt: budismo; budista
  it: buddismo; buddhismo
  nl: boeddhisme
  pl: buddyzm
  ru: буддизм; буддийский
  uk: буддизм
  tr: Budizm
  id: Buddhisme; agama Buddha
  el: βουδισμός
  fa: آیین بودا
  ar: بوذية
  zh: 佛教; 佛学; 佛學
  ja: 仏教
hinduism:
  ddc: "294.5"
  broader: [religion]
  en: Hinduism; Hindu
  de: Hinduismus
  fr: hindouisme
  es: hinduismo
  pt: hinduísmo
  it: induismo
  nl: hindoeïsme
  pl: hinduizm
  ru: индуизм
  uk: індуїзм
  tr: Hinduizm
  id: Hindu; Hinduisme
  el: ινδουισμός
  fa: آیین هندو
  ar: هندوسية
  zh: 印度教
  ja: ヒンドゥー教
mythology:
  ddc: "201.3"
  broader: [religion, folklore]
  en: mythology; myths; mythological
  de: Mythologie; Mythos
  fr: mythologie; mythe
  es: mitología
  pt: mitologia
  it: mitologia
  nl: mythologie
  pl: mitologia
  ru: мифология; миф
  uk: міфологія; міф
  tr: mitoloji
  id: mitologi
  el: μυθολογία
  fa: اسطوره; اساطیر
  ar: أساطير; ميثولوجيا
  zh: 神话; 神話
  ja: 神話
