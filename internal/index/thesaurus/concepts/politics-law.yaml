# Politics, public administration, military science and law.
# Model-written, and not reviewed by a librarian. The format is in README.md.
political-science:
  ddc: "320"
  broader: [social-sciences]
  en: political science; politics; political
  de: Politikwissenschaft; Politik; politisch; Politologie
  fr: science politique; politique
  es: ciencia política; política; politología
  pt: ciência política; política
  it: scienza politica; politica; scienze politiche
  nl: politicologie; politiek; politieke wetenschappen
  pl: politologia; nauki polityczne; polityka; polityczny
  ru: политология; политика; политический
  uk: політологія; політика; політичний
  tr: siyaset bilimi; siyaset; siyasal; siyasi
  id: ilmu politik; politik
  el: πολιτική επιστήμη; πολιτική
  fa: علوم سیاسی; سیاست; سیاسی
  ar: علوم سياسية; سياسة; سياسي
  zh: 政治学; 政治學; 政治
  ja: 政治学; 政治
  ca: ciència política
  ro: științe politice
  cs: politologie
  hr: politologija; politički
  sv: statsvetenskap
  fi: valtio-oppi
  hu: politikatudomány
  lt: politologija
  keywords-en: government; governance; policy; citizenship; democratic; public affairs
  keywords-la: politicus; politologicus
  keywords-es: gobierno; ciudadanía
  keywords-pt: governo
democracy:
  ddc: "321.8"
  broader: [political-science]
  en: democracy; democratization; democratisation
  de: Demokratie
  fr: démocratie
  es: democracia
  pt: democracia
  it: democrazia
  nl: democratie
  pl: demokracja
  ru: демократия
  uk: демократія
  tr: demokrasi
  id: demokrasi
  el: δημοκρατία
  fa: دموکراسی; مردم‌سالاری
  ar: ديمقراطية
  zh: 民主
  ja: 民主主義
human-rights:
  ddc: "323"
  broader: [law, political-science]
  en: human rights; civil rights; civil liberties
  de: Menschenrechte; Grundrechte; Bürgerrechte
  fr: droits de l'homme; droits humains; droits fondamentaux
  es: derechos humanos; derechos fundamentales
  pt: direitos humanos; direitos fundamentais
  it: diritti umani; diritti fondamentali
  nl: mensenrechten; grondrechten
  pl: prawa człowieka
  ru: права человека
  uk: права людини
  tr: insan hakları
  id: hak asasi manusia
  el: ανθρώπινα δικαιώματα
  fa: حقوق بشر
  ar: حقوق الإنسان
  zh: 人权; 人權
  ja: 人権
elections:
  ddc: "324"
  broader: [political-science]
  en: elections; electoral; political parties; suffrage
  de: Wahlen; Wahlforschung; politische Parteien
  fr: élections; électoral; partis politiques
  es: elecciones; electoral; partidos políticos
  pt: eleições; eleitoral; partidos políticos
  it: elezioni; elettorale; partiti politici
  nl: verkiezingen; politieke partijen
  pl: wybory; partie polityczne
  ru: выборы; политические партии
  uk: вибори; політичні партії
  tr: seçimler; siyasi partiler
  id: pemilu; pemilihan umum; partai politik
  el: εκλογές; πολιτικά κόμματα
  fa: انتخابات; احزاب
  ar: انتخابات; أحزاب سياسية
  zh: 选举; 選舉; 政党
  ja: 選挙; 政党
colonialism:
  ddc: "325.3"
  broader: [political-science, history]
  en: colonialism; colonial history; postcolonial; decolonization; imperialism
  de: Kolonialismus; Kolonialgeschichte; postkolonial
  fr: colonialisme; décolonisation; postcolonial
  es: colonialismo; descolonización; poscolonial
  pt: colonialismo; descolonização; pós-colonial
  it: colonialismo; decolonizzazione
  nl: kolonialisme; dekolonisatie
  pl: kolonializm; postkolonialny
  ru: колониализм; постколониальный
  uk: колоніалізм; постколоніальний
  tr: sömürgecilik
  id: kolonialisme; penjajahan
  el: αποικιοκρατία
  fa: استعمار
  ar: استعمار
  zh: 殖民主义; 殖民主義
  ja: 植民地主義; 植民地
slavery:
  ddc: "326"
  broader: [history]
  en: slavery; slave trade; enslaved people; abolitionism
  de: Sklaverei; Sklavenhandel
  fr: esclavage; traite négrière
  es: esclavitud
  pt: escravidão; escravatura
  it: schiavitù
  nl: slavernij; slavenhandel
  pl: niewolnictwo
  ru: рабство
  uk: рабство
  tr: kölelik
  id: perbudakan
  el: δουλεμπόριο; σκλαβιά
  fa: برده‌داری
  ar: عبودية
  zh: 奴隶制; 奴隸制
  ja: 奴隷制
international-relations:
  ddc: "327"
  broader: [political-science]
  related: [international-law]
  en: international relations; foreign policy; diplomacy; international affairs; international studies
  de: internationale Beziehungen; Außenpolitik; Diplomatie
  fr: relations internationales; politique étrangère; diplomatie
  es: relaciones internacionales; política exterior; diplomacia
  pt: relações internacionais; política externa; diplomacia
  it: relazioni internazionali; politica estera; diplomazia
  nl: internationale betrekkingen; buitenlands beleid; diplomatie
  pl: stosunki międzynarodowe; polityka zagraniczna; dyplomacja
  ru: международные отношения; внешняя политика; дипломатия
  uk: міжнародні відносини; зовнішня політика; дипломатія
  tr: uluslararası ilişkiler; dış politika; diplomasi
  id: hubungan internasional; politik luar negeri; diplomasi
  el: διεθνείς σχέσεις; εξωτερική πολιτική; διπλωματία
  fa: روابط بین‌الملل; سیاست خارجی; دیپلماسی
  ar: علاقات دولية; سياسة خارجية; دبلوماسية
  zh: 国际关系; 國際關係; 外交
  ja: 国際関係; 外交; 国際政治
  keywords-en: diplomatic; foreign affairs; world politics; strategic studies; global governance
geopolitics:
  ddc: "320.12"
  broader: [international-relations, human-geography]
  en: geopolitics; political geography
  de: Geopolitik
  fr: géopolitique
  es: geopolítica
  pt: geopolítica
  it: geopolitica
  nl: geopolitiek
  pl: geopolityka
  ru: геополитика
  uk: геополітика
  tr: jeopolitik
  id: geopolitik
  el: γεωπολιτική
  fa: ژئوپلیتیک
  ar: جيوسياسية
  zh: 地缘政治; 地緣政治
  ja: 地政学
peace-studies:
  ddc: "303.66"
  broader: [international-relations]
  en: peace studies; conflict resolution; peacebuilding; peace
  de: Friedensforschung; Konfliktforschung; Frieden
  fr: études sur la paix; résolution des conflits; paix
  es: estudios de paz; resolución de conflictos
  pt: estudos para a paz; resolução de conflitos
  it: studi sulla pace; risoluzione dei conflitti
  nl: vredesonderzoek; vrede
  pl: badania nad pokojem; rozwiązywanie konfliktów
  ru: конфликтология; миротворчество
  uk: конфліктологія; миротворчість
  tr: barış çalışmaları; çatışma çözümü
  id: perdamaian; resolusi konflik
  el: ειρήνη; επίλυση συγκρούσεων
  fa: مطالعات صلح; صلح
  ar: دراسات السلام; حل النزاعات
  zh: 和平研究
  ja: 平和学; 平和研究
security-studies:
  ddc: "355.03"
  broader: [international-relations]
  related: [military-science]
  en: security studies; national security; international security; terrorism
  de: Sicherheitspolitik; Terrorismus
  fr: sécurité nationale; sécurité internationale; terrorisme
  es: seguridad nacional; seguridad internacional; terrorismo
  pt: segurança nacional; segurança internacional; terrorismo
  it: sicurezza nazionale; terrorismo
  nl: nationale veiligheid; terrorisme
  pl: nauki o bezpieczeństwie; bezpieczeństwo narodowe; terroryzm
  ru: национальная безопасность; терроризм
  uk: національна безпека; тероризм
  tr: güvenlik çalışmaları; ulusal güvenlik; terörizm
  id: keamanan nasional; terorisme
  el: εθνική ασφάλεια; τρομοκρατία
  fa: امنیت ملی; تروریسم
  ar: أمن قومي; إرهاب
  zh: 国家安全; 國家安全
  ja: 安全保障
european-union:
  ddc: "341.2422"
  broader: [international-relations]
  en: European Union; European integration; European studies
  de: Europäische Union; europäische Integration
  fr: Union européenne; intégration européenne
  es: Unión Europea; integración europea
  pt: União Europeia; integração europeia
  it: Unione europea; integrazione europea
  nl: Europese Unie; Europese integratie
  pl: Unia Europejska; integracja europejska; europeistyka
  ru: Европейский союз; евроинтеграция
  uk: Європейський Союз; євроінтеграція
  tr: Avrupa Birliği
  id: Uni Eropa
  el: Ευρωπαϊκή Ένωση
  fa: اتحادیه اروپا
  ar: الاتحاد الأوروبي
  zh: 欧盟; 歐盟
  ja: 欧州連合
parliaments:
  ddc: "328"
  broader: [political-science]
  en: parliaments; parliamentary; legislatures
  de: Parlament; parlamentarisch
  fr: parlement; parlementaire
  es: parlamento; parlamentario
  pt: parlamento; parlamentar
  it: parlamento; parlamentare
  nl: parlement; parlementair
  pl: parlament; sejm
  ru: парламент; парламентский
  uk: парламент; парламентський
  tr: parlamento
  id: parlemen
  el: κοινοβούλιο
  fa: پارلمان
  ar: برلمان
  zh: 议会; 議會
  ja: 議会; 国会
socialism:
  ddc: "335"
  broader: [political-science]
  en: socialism; communism; Marxism
  de: Sozialismus; Kommunismus; Marxismus
  fr: socialisme; communisme; marxisme
  es: socialismo; comunismo; marxismo
  pt: socialismo; comunismo; marxismo
  it: socialismo; comunismo; marxismo
  nl: socialisme; communisme; marxisme
  pl: socjalizm; komunizm; marksizm
  ru: социализм; коммунизм; марксизм
  uk: соціалізм; комунізм; марксизм
  tr: sosyalizm; komünizm; Marksizm
  id: sosialisme; komunisme; Marxisme
  el: σοσιαλισμός; κομμουνισμός; μαρξισμός
  fa: سوسیالیسم; کمونیسم; مارکسیسم
  ar: اشتراكية; شيوعية; ماركسية
  zh: 社会主义; 社會主義; 马克思主义
  ja: 社会主義; 共産主義; マルクス主義
public-administration:
  ddc: "350"
  broader: [social-sciences]
  related: [political-science]
  en: public administration; public management; civil service; public sector
  de: öffentliche Verwaltung; Verwaltungswissenschaft
  fr: administration publique; fonction publique
  es: administración pública; gestión pública
  pt: administração pública; gestão pública
  it: pubblica amministrazione
  nl: bestuurskunde; openbaar bestuur
  pl: administracja publiczna
  ru: государственное управление; государственная служба
  uk: державне управління; публічне управління
  tr: kamu yönetimi
  id: administrasi publik; administrasi negara; ilmu pemerintahan
  el: δημόσια διοίκηση
  fa: مدیریت دولتی
  ar: إدارة عامة
  zh: 公共管理; 公共行政
  ja: 行政学; 行政
  keywords-en: governance; e-government; administrative
public-policy:
  ddc: "320.6"
  broader: [political-science, public-administration]
  en: public policy; policy analysis; policy studies
  de: Politikfeldanalyse
  fr: politiques publiques
  es: políticas públicas
  pt: políticas públicas
  it: politiche pubbliche
  nl: overheidsbeleid
  pl: polityka publiczna
  ru: государственная политика
  uk: державна політика
  tr: kamu politikası
  id: kebijakan publik
  el: δημόσια πολιτική
  fa: سیاستگذاری عمومی
  ar: سياسات عامة
  zh: 公共政策
  ja: 公共政策
local-government:
  ddc: "352.14"
  broader: [public-administration]
  en: local government; municipal government
  de: Kommunalverwaltung; Kommunalpolitik
  fr: collectivités territoriales
  es: gobierno local; administración local
  pt: governo local; administração municipal
  it: enti locali
  nl: lokaal bestuur
  pl: samorząd terytorialny
  ru: местное самоуправление
  uk: місцеве самоврядування
  tr: yerel yönetimler
  id: pemerintah daerah
  el: τοπική αυτοδιοίκηση
  fa: حکومت محلی
  ar: إدارة محلية
  zh: 地方政府
  ja: 地方自治
military-science:
  ddc: "355"
  broader: [social-sciences]
  related: [military-history]
  en: military science; military; armed forces; army; warfare
  de: Militärwissenschaft; Militär; militärisch; Streitkräfte
  fr: science militaire; militaire; forces armées
  es: ciencias militares; militar; fuerzas armadas; ejército
  pt: ciências militares; militar; forças armadas; exército
  it: scienze militari; militare; forze armate; esercito
  nl: krijgswetenschap; militair; krijgsmacht
  pl: nauki wojskowe; wojsko; wojskowy; siły zbrojne
  ru: военная наука; военный; вооруженные силы; армия
  uk: військова наука; військовий; збройні сили
  tr: askerî bilimler; askeri; silahlı kuvvetler
  id: ilmu militer; militer; pertahanan
  el: στρατιωτική επιστήμη; στρατιωτικός; ένοπλες δυνάμεις
  fa: علوم نظامی; نیروهای مسلح; ارتش
  ar: علوم عسكرية; عسكري; قوات مسلحة
  zh: 军事; 軍事
  ja: 軍事
law:
  ddc: "340"
  broader: [social-sciences]
  en: law; legal; jurisprudence; juridical; legislation
  de: Rechtswissenschaft; Recht; juristisch; rechtlich; Gesetzgebung; Jura
  fr: droit; juridique; législation
  es: derecho; jurídico; ciencias jurídicas; legislación
  pt: direito; jurídico; legislação
  it: diritto; giuridico; giurisprudenza; legislazione
  nl: rechtsgeleerdheid; recht; juridisch; wetgeving
  pl: prawo; prawny; prawniczy; nauki prawne
  ru: право; юридический; правовой; юриспруденция; законодательство
  uk: право; юридичний; правовий; правознавство; законодавство
  tr: hukuk; hukuki; mevzuat
  id: hukum; ilmu hukum; yuridis
  el: δίκαιο; νομική; νομοθεσία; νομικός; νομικά
  fa: حقوق; حقوقی; قانون
  ar: قانون; قانوني; تشريع; حقوق
  zh: 法学; 法學; 法律
  ja: 法学; 法律
  ca: dret; jurídic
  ro: drept; juridic
  cs: právo; právní
  hr: pravo; pravni
  sv: juridik; rättsvetenskap
  fi: oikeustiede
  hu: jogtudomány; jogi
  lt: teisė
  keywords-en: justice; lawyers; judges; tribunal; jurists; statutes; litigation; constitutional; rights
  keywords-la: iuris; juris; iuridicus; juridicus; ius
  keywords-es: justicia
  keywords-pt: justiça
  keywords-de: Justiz
legal-theory:
  ddc: "340.1"
  broader: [law, philosophy]
  en: legal theory; philosophy of law; legal philosophy
  de: Rechtsphilosophie; Rechtstheorie
  fr: philosophie du droit; théorie du droit
  es: filosofía del derecho
  pt: filosofia do direito
  it: filosofia del diritto
  nl: rechtsfilosofie
  pl: teoria prawa; filozofia prawa
  ru: теория права; философия права
  uk: теорія права; філософія права
  tr: hukuk felsefesi
  id: filsafat hukum
  el: φιλοσοφία του δικαίου
  fa: فلسفه حقوق
  ar: فلسفة القانون
  zh: 法理学; 法理學
  ja: 法哲学
legal-history:
  ddc: "340.09"
  broader: [law, history]
  en: legal history; history of law; Roman law
  de: Rechtsgeschichte; römisches Recht
  fr: histoire du droit; droit romain
  es: historia del derecho; derecho romano
  pt: história do direito; direito romano
  it: storia del diritto; diritto romano
  nl: rechtsgeschiedenis
  pl: historia prawa; prawo rzymskie
  ru: история права; римское право
  uk: історія права
  tr: hukuk tarihi
  id: sejarah hukum
  el: ιστορία του δικαίου
  fa: تاریخ حقوق
  ar: تاريخ القانون
  zh: 法制史
  ja: 法制史
international-law:
  ddc: "341"
  broader: [law]
  en: international law
  de: Völkerrecht; internationales Recht
  fr: droit international
  es: derecho internacional
  pt: direito internacional
  it: diritto internazionale
  nl: internationaal recht; volkenrecht
  pl: prawo międzynarodowe
  ru: международное право
  uk: міжнародне право
  tr: uluslararası hukuk
  id: hukum internasional
  el: διεθνές δίκαιο
  fa: حقوق بین‌الملل
  ar: قانون دولي
  zh: 国际法; 國際法
  ja: 国際法
constitutional-law:
  ddc: "342"
  broader: [law]
  en: constitutional law; constitutionalism; public law
  de: Verfassungsrecht; Staatsrecht; öffentliches Recht
  fr: droit constitutionnel; droit public
  es: derecho constitucional; derecho público
  pt: direito constitucional; direito público
  it: diritto costituzionale; diritto pubblico
  nl: staatsrecht; publiekrecht
  pl: prawo konstytucyjne
  ru: конституционное право
  uk: конституційне право
  tr: anayasa hukuku; kamu hukuku
  id: hukum tata negara; konstitusi
  el: συνταγματικό δίκαιο
  fa: حقوق اساسی; حقوق عمومی
  ar: قانون دستوري
  zh: 宪法; 憲法
  ja: 憲法; 公法
administrative-law:
  ddc: "342.06"
  broader: [law]
  related: [public-administration]
  en: administrative law
  de: Verwaltungsrecht
  fr: droit administratif
  es: derecho administrativo
  pt: direito administrativo
  it: diritto amministrativo
  nl: bestuursrecht
  pl: prawo administracyjne
  ru: административное право
  uk: адміністративне право
  tr: idare hukuku
  id: hukum administrasi
  el: διοικητικό δίκαιο
  fa: حقوق اداری
  ar: قانون إداري
  zh: 行政法
  ja: 行政法
labor-law:
  ddc: "344.01"
  broader: [law]
  en: labor law; labour law; employment law
  de: Arbeitsrecht
  fr: droit du travail
  es: derecho laboral; derecho del trabajo
  pt: direito do trabalho
  it: diritto del lavoro
  nl: arbeidsrecht
  pl: prawo pracy
  ru: трудовое право
  uk: трудове право
  tr: iş hukuku
  id: hukum ketenagakerjaan
  el: εργατικό δίκαιο
  fa: حقوق کار
  ar: قانون العمل
  zh: 劳动法; 勞動法
  ja: 労働法
environmental-law:
  ddc: "344.046"
  broader: [law]
  related: [environmental-sciences]
  en: environmental law
  de: Umweltrecht
  fr: droit de l'environnement
  es: derecho ambiental
  pt: direito ambiental
  it: diritto ambientale
  nl: milieurecht
  pl: prawo ochrony środowiska
  ru: экологическое право
  uk: екологічне право
  tr: çevre hukuku
  id: hukum lingkungan
  el: δίκαιο περιβάλλοντος
  fa: حقوق محیط زیست
  ar: قانون البيئة
  zh: 环境法; 環境法
  ja: 環境法
criminal-law:
  ddc: "345"
  broader: [law]
  related: [criminology]
  en: criminal law; penal law; criminal procedure
  de: Strafrecht
  fr: droit pénal
  es: derecho penal
  pt: direito penal
  it: diritto penale
  nl: strafrecht
  pl: prawo karne
  ru: уголовное право; уголовный процесс
  uk: кримінальне право
  tr: ceza hukuku
  id: hukum pidana; pidana
  el: ποινικό δίκαιο
  fa: حقوق کیفری; حقوق جزا
  ar: قانون جنائي
  zh: 刑法
  ja: 刑法; 刑事法
civil-law:
  ddc: "346"
  broader: [law]
  en: civil law; private law; contract law; family law
  de: Zivilrecht; Privatrecht; bürgerliches Recht
  fr: droit civil; droit privé
  es: derecho civil; derecho privado
  pt: direito civil; direito privado
  it: diritto civile; diritto privato
  nl: burgerlijk recht; privaatrecht
  pl: prawo cywilne; prawo prywatne
  ru: гражданское право; частное право
  uk: цивільне право; приватне право
  tr: medeni hukuk; özel hukuk
  id: hukum perdata
  el: αστικό δίκαιο
  fa: حقوق مدنی; حقوق خصوصی
  ar: قانون مدني
  zh: 民法
  ja: 民法; 私法
commercial-law:
  ddc: "346.07"
  broader: [law]
  related: [business]
  en: commercial law; business law; corporate law
  de: Handelsrecht; Wirtschaftsrecht; Gesellschaftsrecht
  fr: droit commercial; droit des affaires
  es: derecho mercantil; derecho comercial
  pt: direito comercial; direito empresarial
  it: diritto commerciale
  nl: handelsrecht; ondernemingsrecht
  pl: prawo handlowe; prawo gospodarcze
  ru: коммерческое право; предпринимательское право
  uk: господарське право
  tr: ticaret hukuku
  id: hukum bisnis; hukum dagang
  el: εμπορικό δίκαιο
  fa: حقوق تجارت
  ar: قانون تجاري
  zh: 商法
  ja: 商法; 会社法
intellectual-property:
  ddc: "346.048"
  broader: [law]
  en: intellectual property; copyright law; patent law
  de: geistiges Eigentum; Urheberrecht
  fr: propriété intellectuelle
  es: propiedad intelectual
  pt: propriedade intelectual
  it: proprietà intellettuale
  nl: intellectuele eigendom; auteursrecht
  pl: własność intelektualna; prawo autorskie
  ru: интеллектуальная собственность; авторское право
  uk: інтелектуальна власність
  tr: fikri mülkiyet
  id: kekayaan intelektual
  el: διανοητική ιδιοκτησία
  fa: مالکیت فکری
  ar: ملكية فكرية
  zh: 知识产权; 智慧財產
  ja: 知的財産
courts:
  ddc: "347"
  broader: [law]
  en: courts of law; judiciary; judicial; case law; procedural law
  de: Justiz; Rechtsprechung; Prozessrecht
  fr: tribunaux; judiciaire; droit processuel
  es: tribunales; judicial; derecho procesal
  pt: tribunais; judiciário; direito processual
  it: tribunali; giudiziario; diritto processuale
  nl: rechtspraak; procesrecht
  pl: orzecznictwo; wymiar sprawiedliwości; sądowy
  ru: судопроизводство; судебный; правосудие
  uk: судочинство; судовий; правосуддя
  tr: yargı; mahkeme
  id: peradilan; pengadilan
  el: δικαστήρια; νομολογία; δικονομία
  fa: دادرسی; دادگاه; قضایی
  ar: محاكم; قضائي
  zh: 司法; 法院; 诉讼法
  ja: 司法; 裁判; 訴訟法
islamic-law:
  ddc: "340.59"
  broader: [law, islam]
  en: Islamic law; sharia; shariah; fiqh
  de: islamisches Recht; Scharia
  fr: droit musulman; charia
  es: derecho islámico
  pt: direito islâmico
  it: diritto islamico
  nl: islamitisch recht
  pl: prawo muzułmańskie; szariat
  ru: мусульманское право; шариат
  uk: мусульманське право; шаріат
  tr: İslam hukuku; fıkıh
  id: hukum Islam; syariah; fikih
  el: ισλαμικό δίκαιο
  fa: فقه; فقهی; حقوق اسلامی
  ar: فقه; شريعة
  zh: 伊斯兰教法; 伊斯蘭教法
  ja: イスラーム法
canon-law:
  ddc: "262.9"
  broader: [law, christianity]
  en: canon law
  de: Kirchenrecht; kanonisches Recht
  fr: droit canonique
  es: derecho canónico
  pt: direito canônico
  it: diritto canonico
  nl: canoniek recht; kerkrecht
  pl: prawo kanoniczne
  ru: каноническое право
  uk: канонічне право
  tr: kilise hukuku
  id: hukum kanonik
  el: κανονικό δίκαιο
  fa: حقوق کلیسایی
  ar: قانون كنسي
  zh: 教会法; 教會法
  ja: 教会法
