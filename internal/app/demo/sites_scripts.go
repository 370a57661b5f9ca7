package demo

import "github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"

const (
	greekURL    = "https://vivliothiki.anemonisi.example/oai"
	persianURL  = "https://ganjineh.sarvabad.example/oai"
	arabicURL   = "https://makhtutat.wahat.example/oai"
	japaneseURL = "https://archive.kirinomori.example/oai"
	chineseURL  = "https://guji.yunxi.example/oai"
)

func scriptSites() []site {
	return []site{
		{
			url: greekURL, name: "Ψηφιακή Βιβλιοθήκη Ανεμονησίου", language: "el", friends: []string{mapRoomURL},
			about: "Χειρόγραφα, χάρτες και εφημερίδες από τα νησιά του Αιγαίου.",
			works: greekWorks(),
			sets: []set{
				{"chartes", "Ιστορικοί χάρτες", "Χάρτες των νησιών και των λιμανιών, από τους πορτολάνους έως σήμερα.",
					"Χάρτες;Ναυτιλία", nil},
				{"cheirografa", "Βυζαντινά χειρόγραφα", "Κώδικες με ύμνους και βίους αγίων.",
					"Χειρόγραφα;Μουσική", nil},
			},
		},
		{
			url: persianURL, name: "گنجینهٔ دیجیتال سروآباد", language: "fa", friends: []string{arabicURL},
			about: "نسخه\u200cهای خطی، نقشه\u200cها و عکس\u200cهای تاریخی به زبان فارسی.",
			works: persianWorks(),
			sets: []set{
				{"sher", "شعر فارسی", "دیوان\u200cها و کتاب\u200cهای خطی شعر، با تذهیب و نگارگری.",
					"شعر;نسخه\u200cهای خطی", nil},
				{"naghsheh", "نقشه\u200cهای تاریخی", "نقشهٔ شهرها، قنات\u200cها و راه\u200cهای کاروانی.",
					"نقشه;جغرافیا", nil},
			},
		},
		{
			url: arabicURL, name: "مكتبة الواحات للمخطوطات", language: "ar",
			formats: []oaitest.Format{oaitest.MARCXML()},
			about:   "مخطوطات عربية في الفلك والطب والرحلات.",
			sets: []set{
				{"falak", "علم الفلك", "رسائل في الأسطرلاب وجداول النجوم ومواقيت الأهلّة.", "الفلك;المخطوطات",
					[]string{"رسالة في العمل بالأسطرلاب", "جداول منازل القمر"}},
				{"tibb", "الطب والصيدلة", "كُتُب الأدوية والأعشاب.", "الطب;المخطوطات",
					[]string{"كتاب أعشاب الصحراء", "مقالة في أمراض العين"}},
			},
		},
		{
			url: "https://arkhiv.berezovsk.example/oai", name: "Берёзовская областная электронная библиотека",
			language: "ru",
			about:    "Старые газеты, карты и народные песни северного края.",
			sets: []set{
				{"karty", "Старинные карты", "Карты губернии, планы сёл и чертежи рек.", "Карты;Краеведение",
					[]string{"Карта лесов и озёр", "План уездного города"}},
				{"pesni", "Народные песни", "Записи свадебных и рыбацких песен.", "Фольклор;Музыка",
					[]string{"Песни зимнего берега", "Свадебные причитания"}},
			},
		},
		{
			url: japaneseURL, name: "霧の森大学図書館デジタルアーカイブ", language: "ja", friends: []string{chineseURL},
			about: "江戸時代の古地図、浮世絵、地震の記録を公開しています。",
			sets: []set{
				{"chizu", "古地図コレクション", "城下町と街道を描いた江戸時代の地図。", "古地図;歴史", []string{"霧の森城下絵図", "海沿いの街道地図"}},
				{"jishin", "地震の記録", "地震と津波を伝える日記やかわら版。", "地震;津波", []string{"大地震見聞録", "津波の碑の拓本"}},
			},
		},
		{
			url: chineseURL, name: "云溪古籍数字图书馆", language: "zh", about: "收藏地方志、医书与茶文化文献。",
			sets: []set{
				{"fangzhi", "地方志", "记载山川、物产与风俗的县志，附有地图。", "地方志;历史", []string{"云溪县志", "山川图考"}},
				{"cha", "茶文化", "关于种茶、制茶与茶叶贸易的古籍。", "茶;贸易", []string{"山中茶谱", "茶马古道行记"}},
			},
		},
		{
			url: "https://gomunseo.solbaram.example/oai", name: "솔바람 고문서 도서관", language: "ko",
			about: "옛 지도와 한글 편지를 모은 도서관입니다.",
			sets: []set{
				{"pyeonji", "한글 편지", "가족이 주고받은 조선 시대의 편지를 모았습니다.", "편지;생활사", []string{"어머니가 딸에게 보낸 편지", "장터에서 온 소식"}},
			},
		},
		{
			url: "https://lokgeet.neelghati.example/oai", name: "नीलघाटी लोकगीत संग्रह", language: "hi",
			about: "पहाड़ी गाँवों के लोकगीत और लोककथाएँ।",
			sets: []set{
				{"geet", "लोकगीत", "फ़सल, वर्षा और विवाह के गीत।", "लोकगीत;संगीत",
					[]string{"पहली वर्षा का गीत", "चरवाहों के गीत"}},
			},
		},
	}
}
