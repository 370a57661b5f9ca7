# Biology and its branches.
# Model-written, and not reviewed by a librarian. The format is in README.md.
biology:
  ddc: "570"
  broader: [natural-sciences]
  en: biology; biological; life sciences; biosciences
  de: Biologie; biologisch; Biowissenschaften
  fr: biologie; biologique; sciences de la vie
  es: biología; biológico
  pt: biologia; biológico
  it: biologia; biologico
  nl: biologie; levenswetenschappen
  pl: biologia; biologiczny
  ru: биология; биологический
  uk: біологія; біологічний
  tr: biyoloji; biyolojik
  id: biologi; ilmu hayati
  el: βιολογία; βιολογικός
  fa: زیست‌شناسی; زیست‌شناختی; بیولوژی; علوم زیستی
  ar: علم الأحياء; بيولوجيا
  zh: 生物学; 生物學; 生命科学
  ja: 生物学; 生命科学
  ca: biologia
  ro: biologie
  cs: biologie
  hr: biologija
  sv: biologi
  fi: biologia
  hu: biológia
  lt: biologija
  keywords-en: biologists; organisms; bioscience; biologic
  keywords-la: biologicus
bioinformatics:
  ddc: "570.285"
  broader: [biology, computer-science]
  en: bioinformatics; computational biology
  de: Bioinformatik
  fr: bio-informatique
  es: bioinformática
  pt: bioinformática
  it: bioinformatica
  nl: bio-informatica
  pl: bioinformatyka
  ru: биоинформатика
  uk: біоінформатика
  tr: biyoinformatik
  id: bioinformatika
  el: βιοπληροφορική
  fa: بیوانفورماتیک
  ar: معلوماتية حيوية
  zh: 生物信息学
  ja: バイオインフォマティクス
biophysics:
  ddc: "571.4"
  broader: [biology, physics]
  en: biophysics
  de: Biophysik
  fr: biophysique
  es: biofísica
  pt: biofísica
  it: biofisica
  nl: biofysica
  pl: biofizyka
  ru: биофизика
  uk: біофізика
  tr: biyofizik
  id: biofisika
  el: βιοφυσική
  fa: بیوفیزیک
  ar: فيزياء حيوية
  zh: 生物物理
  ja: 生物物理学
cell-biology:
  ddc: "571.6"
  broader: [biology]
  en: cell biology; cytology
  de: Zellbiologie
  fr: biologie cellulaire
  es: biología celular
  pt: biologia celular
  it: biologia cellulare
  nl: celbiologie
  pl: biologia komórki
  ru: цитология
  uk: цитологія
  tr: hücre biyolojisi
  id: biologi sel
  el: κυτταρική βιολογία
  fa: زیست‌شناسی سلولی
  ar: بيولوجيا الخلية
  zh: 细胞生物学
  ja: 細胞生物学
  keywords-en: cell; cellular
developmental-biology:
  ddc: "571.8"
  broader: [biology]
  en: developmental biology; embryology
  de: Entwicklungsbiologie
  fr: embryologie
  es: embriología
  pt: embriologia
  it: embriologia
  nl: embryologie
  pl: embriologia
  ru: эмбриология
  uk: ембріологія
  tr: embriyoloji
  id: embriologi
  el: εμβρυολογία
  fa: جنین‌شناسی
  ar: علم الأجنة
  zh: 发育生物学
  ja: 発生生物学
biochemistry:
  ddc: "572"
  broader: [biology, chemistry]
  en: biochemistry; biochemical
  de: Biochemie; biochemisch
  fr: biochimie
  es: bioquímica
  pt: bioquímica
  it: biochimica
  nl: biochemie
  pl: biochemia
  ru: биохимия
  uk: біохімія
  tr: biyokimya
  id: biokimia
  el: βιοχημεία
  fa: بیوشیمی
  ar: كيمياء حيوية
  zh: 生物化学
  ja: 生化学
  keywords-en: lipids; peptides; amino acids; biomolecules; metabolomics
molecular-biology:
  ddc: "572.8"
  broader: [biology]
  related: [genetics]
  en: molecular biology
  de: Molekularbiologie
  fr: biologie moléculaire
  es: biología molecular
  pt: biologia molecular
  it: biologia molecolare
  nl: moleculaire biologie
  pl: biologia molekularna
  ru: молекулярная биология
  uk: молекулярна біологія
  tr: moleküler biyoloji
  id: biologi molekuler
  el: μοριακή βιολογία
  fa: زیست‌شناسی مولکولی
  ar: بيولوجيا جزيئية
  zh: 分子生物学
  ja: 分子生物学
  keywords-en: DNA; RNA; nucleic acids; molecular
genetics:
  ddc: "576.5"
  broader: [biology]
  en: genetics; genetic; heredity
  de: Genetik; genetisch
  fr: génétique
  es: genética
  pt: genética
  it: genetica
  nl: genetica
  pl: genetyka
  ru: генетика; генетический
  uk: генетика
  tr: genetik
  id: genetika
  el: γενετική
  fa: ژنتیک
  ar: علم الوراثة
  zh: 遗传学; 遺傳學
  ja: 遺伝学
  keywords-en: genes; chromosomes; cytogenetics; epigenetics; mutation
genomics:
  ddc: "572.86"
  broader: [genetics]
  en: genomics; genome
  de: Genomik; Genom
  fr: génomique; génome
  es: genómica; genoma
  pt: genômica; genoma
  it: genomica; genoma
  nl: genoom
  pl: genomika
  ru: геномика; геном
  uk: геноміка
  tr: genomik
  id: genomik
  el: γονιδιωματική
  fa: ژنومیک
  ar: جينوم
  zh: 基因组
  ja: ゲノム
  keywords-en: genomic
evolutionary-biology:
  ddc: "576.8"
  broader: [biology]
  en: evolutionary biology; phylogeny
  de: Evolutionsbiologie
  fr: biologie évolutive; phylogénie
  es: biología evolutiva; filogenia
  pt: biologia evolutiva
  it: biologia evoluzionistica
  nl: evolutiebiologie
  pl: biologia ewolucyjna
  ru: эволюционная биология
  uk: еволюційна біологія
  tr: evrimsel biyoloji
  id: biologi evolusi
  el: εξελικτική βιολογία
  fa: زیست‌شناسی تکاملی
  ar: علم الأحياء التطوري
  zh: 进化生物学
  ja: 進化生物学
  keywords-en: evolution; evolutionary; phylogenetics
ecology:
  ddc: "577"
  broader: [biology]
  related: [environmental-sciences]
  en: ecology; ecological; ecosystems
  de: Ökologie; ökologisch
  fr: écologie; écologique
  es: ecología; ecológico
  pt: ecologia; ecológico
  it: ecologia; ecologico
  nl: ecologie
  pl: ekologia; ekologiczny
  ru: экология; экологический
  uk: екологія; екологічний
  tr: ekoloji
  id: ekologi
  el: οικολογία
  fa: بوم‌شناسی; اکولوژی
  ar: إيكولوجيا
  zh: 生态学; 生態學
  ja: 生態学
  keywords-en: habitats; conservation biology
  keywords-la: oecologicus
biodiversity:
  ddc: "333.95"
  broader: [ecology]
  en: biodiversity; biological diversity
  de: Biodiversität; Artenvielfalt
  fr: biodiversité
  es: biodiversidad
  pt: biodiversidade
  it: biodiversità
  nl: biodiversiteit
  pl: bioróżnorodność
  ru: биоразнообразие
  uk: біорізноманіття
  tr: biyoçeşitlilik
  id: keanekaragaman hayati
  el: βιοποικιλότητα
  fa: تنوع زیستی
  ar: تنوع بيولوجي
  zh: 生物多样性
  ja: 生物多様性
limnology:
  ddc: "577.6"
  broader: [ecology]
  related: [hydrology]
  en: limnology; freshwater biology; hydrobiology
  de: Limnologie
  fr: limnologie
  es: limnología
  pt: limnologia
  it: limnologia
  nl: limnologie
  pl: limnologia
  ru: лимнология; гидробиология
  uk: гідробіологія
  tr: limnoloji
  id: limnologi
  el: λιμνολογία
  fa: لیمنولوژی
  ar: علم المياه العذبة
  zh: 湖沼学
  ja: 陸水学
marine-biology:
  ddc: "578.77"
  broader: [biology]
  related: [oceanography]
  en: marine biology
  de: Meeresbiologie
  fr: biologie marine
  es: biología marina
  pt: biologia marinha
  it: biologia marina
  nl: mariene biologie
  pl: biologia morza
  ru: морская биология
  uk: морська біологія
  tr: deniz biyolojisi
  id: biologi laut
  el: θαλάσσια βιολογία
  fa: زیست‌شناسی دریا
  ar: أحياء بحرية
  zh: 海洋生物
  ja: 海洋生物学
biological-taxonomy:
  ddc: "578.012"
  broader: [biology]
  en: biological taxonomy; systematics; new species
  de: Biosystematik
  fr: taxinomie
  es: taxonomía
  pt: taxonomia
  it: tassonomia
  nl: taxonomie
  pl: taksonomia
  ru: таксономия
  uk: таксономія
  tr: taksonomi
  id: taksonomi
  el: συστηματική βιολογία
  fa: آرایه‌شناسی
  ar: تصنيف الأحياء
  zh: 生物分类学
  ja: 生物分類学
microbiology:
  ddc: "579"
  broader: [biology]
  en: microbiology; microbial; microorganisms
  de: Mikrobiologie
  fr: microbiologie
  es: microbiología
  pt: microbiologia
  it: microbiologia
  nl: microbiologie
  pl: mikrobiologia
  ru: микробиология
  uk: мікробіологія
  tr: mikrobiyoloji
  id: mikrobiologi
  el: μικροβιολογία
  fa: میکروبیولوژی; میکروب‌شناسی
  ar: أحياء دقيقة
  zh: 微生物
  ja: 微生物
  keywords-en: microbiological; microbes; bacterial; pathogens; microbiome
  keywords-la: microbiologicus
virology:
  ddc: "579.2"
  broader: [microbiology]
  en: virology; viruses
  de: Virologie
  fr: virologie
  es: virología
  pt: virologia
  it: virologia
  nl: virologie
  pl: wirusologia
  ru: вирусология
  uk: вірусологія
  tr: viroloji
  id: virologi
  el: ιολογία
  fa: ویروس‌شناسی
  ar: علم الفيروسات
  zh: 病毒学
  ja: ウイルス学
  keywords-en: viral; retrovirology
bacteriology:
  ddc: "579.3"
  broader: [microbiology]
  en: bacteriology; bacteria
  de: Bakteriologie; Bakterien
  fr: bactériologie; bactérie
  es: bacteriología
  pt: bacteriologia
  it: batteriologia
  nl: bacteriologie
  pl: bakteriologia
  ru: бактериология
  uk: бактеріологія
  tr: bakteriyoloji
  id: bakteriologi
  el: βακτηριολογία
  fa: باکتری‌شناسی
  ar: بكتيريا
  zh: 细菌
  ja: 細菌
mycology:
  ddc: "579.5"
  broader: [biology]
  en: mycology; fungi
  de: Mykologie; Pilze
  fr: mycologie; champignon
  es: micología; hongos
  pt: micologia; fungos
  it: micologia; funghi
  nl: mycologie
  pl: mykologia; grzyby
  ru: микология; грибы
  uk: мікологія
  tr: mikoloji
  id: mikologi
  el: μυκητολογία
  fa: قارچ‌شناسی
  ar: فطريات
  zh: 真菌
  ja: 菌類
  keywords-en: fungal; mushrooms; lichens
parasitology:
  ddc: "578.65"
  broader: [biology]
  en: parasitology; parasites
  de: Parasitologie
  fr: parasitologie
  es: parasitología
  pt: parasitologia
  it: parassitologia
  nl: parasitologie
  pl: parazytologia
  ru: паразитология
  uk: паразитологія
  tr: parazitoloji
  id: parasitologi
  el: παρασιτολογία
  fa: انگل‌شناسی
  ar: طفيليات
  zh: 寄生虫
  ja: 寄生虫
botany:
  ddc: "580"
  broader: [biology]
  en: botany; botanical; plant sciences; flora
  de: Botanik; botanisch; Pflanzen
  fr: botanique; plantes
  es: botánica; botánico; plantas
  pt: botânica; botânico; plantas
  it: botanica; botanico; piante
  nl: plantkunde; botanie; planten
  pl: botanika; botaniczny; rośliny
  ru: ботаника; ботанический; растения
  uk: ботаніка; ботанічний; рослини
  tr: botanik; bitki
  id: botani; tumbuhan
  el: βοτανική; φυτά
  fa: گیاه‌شناسی; گیاهان
  ar: علم النبات
  zh: 植物学; 植物
  ja: 植物学; 植物
  keywords-en: plants; vegetation; phytology; herbarium; floristic; pollen
  keywords-la: botanicus; phytologicus
  keywords-es: vegetal
  keywords-pt: vegetal
  keywords-de: Pflanzen
zoology:
  ddc: "590"
  broader: [biology]
  en: zoology; zoological; fauna; animals
  de: Zoologie; zoologisch; Tiere
  fr: zoologie; faune; animaux
  es: zoología; fauna; animales
  pt: zoologia; fauna; animais
  it: zoologia; fauna; animali
  nl: zoölogie; dierkunde; dieren
  pl: zoologia; zoologiczny; zwierzęta
  ru: зоология; фауна; животные
  uk: зоологія; фауна
  tr: zooloji; hayvanlar
  id: zoologi; hewan
  el: ζωολογία; πανίδα; ζώα
  fa: جانورشناسی; جانوران
  ar: علم الحيوان
  zh: 动物学; 動物學
  ja: 動物学
  keywords-en: vertebrates; primates; arthropods; crustaceans; wildlife
  keywords-la: zoologicus
invertebrates:
  ddc: "592"
  broader: [zoology]
  en: invertebrates
  de: Wirbellose
  fr: invertébrés
  es: invertebrados
  pt: invertebrados
  it: invertebrati
  nl: ongewervelden
  pl: bezkręgowce
  ru: беспозвоночные
  uk: безхребетні
  tr: omurgasızlar
  id: invertebrata
  el: ασπόνδυλα
  fa: بی‌مهرگان
  ar: لافقاريات
  zh: 无脊椎动物
  ja: 無脊椎動物
entomology:
  ddc: "595.7"
  broader: [zoology]
  en: entomology; insects; entomological
  de: Entomologie; Insekten
  fr: entomologie; insecte
  es: entomología; insecto
  pt: entomologia; inseto
  it: entomologia; insetti
  nl: entomologie
  pl: entomologia; owady
  ru: энтомология; насекомые
  uk: ентомологія; комахи
  tr: entomoloji; böcek
  id: entomologi; serangga
  el: εντομολογία
  fa: حشره‌شناسی
  ar: حشرات
  zh: 昆虫; 昆蟲
  ja: 昆虫
  keywords-en: beetles; butterflies; Coleoptera; Lepidoptera; Diptera; Hymenoptera
  keywords-la: entomologicus
ichthyology:
  ddc: "597"
  broader: [zoology]
  related: [fisheries]
  en: ichthyology; fishes
  de: Ichthyologie; Fische
  fr: ichtyologie
  es: ictiología; peces
  pt: ictiologia; peixes
  it: ittiologia; pesci
  nl: ichtyologie
  pl: ichtiologia; ryby
  ru: ихтиология; рыбы
  uk: іхтіологія
  tr: ihtiyoloji
  id: iktiologi
  el: ιχθυολογία
  fa: ماهی‌شناسی
  ar: علم الأسماك
  zh: 鱼类
  ja: 魚類
herpetology:
  ddc: "597.9"
  broader: [zoology]
  en: herpetology; reptiles; amphibians
  de: Herpetologie
  fr: herpétologie
  es: herpetología
  pt: herpetologia
  it: erpetologia
  nl: herpetologie
  pl: herpetologia
  ru: герпетология
  uk: герпетологія
  tr: herpetoloji
  id: herpetologi
  el: ερπετολογία
  fa: خزنده‌شناسی
  ar: زواحف
  zh: 爬行动物
  ja: 爬虫類
ornithology:
  ddc: "598"
  broader: [zoology]
  en: ornithology; birds
  de: Ornithologie; Vogelkunde; Vögel
  fr: ornithologie; oiseaux
  es: ornitología; aves
  pt: ornitologia; aves
  it: ornitologia; uccelli
  nl: ornithologie; vogels
  pl: ornitologia; ptaki
  ru: орнитология; птицы
  uk: орнітологія; птахи
  tr: ornitoloji; kuşlar
  id: ornitologi; burung
  el: ορνιθολογία; πτηνά
  fa: پرنده‌شناسی; پرندگان
  ar: علم الطيور
  zh: 鸟类; 鳥類
  ja: 鳥類
  keywords-en: avian; ornithological
mammals:
  ddc: "599"
  broader: [zoology]
  en: mammals; mammalogy
  de: Säugetiere
  fr: mammifères
  es: mamíferos
  pt: mamíferos
  it: mammiferi
  nl: zoogdieren
  pl: ssaki
  ru: млекопитающие
  uk: ссавці
  tr: memeliler
  id: mamalia
  el: θηλαστικά
  fa: پستانداران
  ar: ثدييات
  zh: 哺乳动物
  ja: 哺乳類
neuroscience:
  ddc: "612.8"
  broader: [biology, medicine]
  related: [neurology]
  en: neuroscience; neurobiology; brain
  de: Neurowissenschaft; Gehirn
  fr: neurosciences; cerveau
  es: neurociencia; cerebro
  pt: neurociência; cérebro
  it: neuroscienze; cervello
  nl: neurowetenschap
  pl: neuronauka
  ru: нейронаука; нейробиология
  uk: нейронаука
  tr: sinirbilim
  id: neurosains
  el: νευροεπιστήμη
  fa: علوم اعصاب
  ar: علوم عصبية
  zh: 神经科学
  ja: 神経科学; 脳科学
  keywords-en: neural; neuronal; neurons; neuroimaging; neurophysiology; neuroanatomy; neuropsychology; neurochemistry; synaptic
