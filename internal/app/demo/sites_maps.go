package demo

import "github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"

const (
	mapRoomURL = "https://maproom.saltmere.example/oai"
	harbourURL = "https://archive.gullhaven.example/oai-pmh-repository/request"
	cartesURL  = "https://cartotheque.valbrume.example/oai"
	kartenURL  = "https://sammlungen.tannwinkel.example/oai"
	mapasURL   = "https://mapoteca.puertoniebla.example/oai"
	polarURL   = "https://polar.example.org/oai"
	railwayURL = "https://railway.example.net/oai"
)

func mapSites() []site {
	return []site{
		{
			url: mapRoomURL, name: "Saltmere University Map Room", language: "en",
			formats: []oaitest.Format{oaitest.MODS(), oaitest.MARCXML()},
			about:   "Printed and manuscript maps, atlases and globes from five centuries, scanned at full size.",
			friends: []string{harbourURL, cartesURL, kartenURL, mapasURL},
			works:   mapRoomWorks(),
			sets: []set{
				{"maps", "Historical maps",
					"Old maps of Europe and the Atlantic world, from woodcuts to the first printed surveys.",
					"Maps;Cartography;History", nil},
				{"maps:towns", "Town plans",
					"Street plans and bird's-eye views of towns, among them Paris, Lisbon and Kraków.",
					"Maps;Cities and towns", nil},
				{"maps:geology", "Geological maps", "Hand-coloured sheets that show rocks, faults and mines.",
					"Maps;Geology", nil},
				{"atlases", "Atlases", "", "Atlases;Cartography", nil},
			},
		},
		{
			url: harbourURL, name: "Gullhaven Harbour Archive", language: "en",
			toolkit: "Omeka OAI-PMH Repository Plugin",
			about:   "The records of a fishing port: its ships, its crews and the families who waited for them.",
			friends: []string{mapRoomURL, polarURL},
			works:   harbourWorks(),
			sets: []set{
				{"charts", "Sea charts",
					"Nautical charts and pilots' maps of the coast, with soundings, lights and wrecks.",
					"Nautical charts;Maps;Navigation", nil},
				{"logs", "Ships' logbooks", "Daily logs of whaling and herring voyages, with wind, weather and catch.",
					"Whaling;Fisheries;Weather",
					[]string{"Log of the whaler Petrel", "Log of the drifter Good Intent", "A winter in the pack ice"}},
				{"letters", "Women's letters", "Letters between sailors' wives, mothers and daughters.",
					"Women;Correspondence",
					[]string{"To a daughter in service", "News of the lighthouse keeper's wedding"}},
			},
		},
		{
			url: cartesURL, name: "Cartothèque de Valbrume", language: "fr",
			formats: []oaitest.Format{oaitest.MARCXML()},
			about:   "Cartes anciennes, plans cadastraux et photographies aériennes de la vallée.",
			friends: []string{kartenURL},
			sets: []set{
				{"cartes", "Cartes anciennes", "Cartes gravées des provinces, des forêts et des rivières.",
					"Cartes;Cartographie",
					[]string{
						"Carte générale de la vallée", "Le cours de la rivière et ses moulins",
						"Forêts royales et chemins de chasse",
					}},
				{"cafes", "Cafés et théâtres", "Affiches, menus et programmes de la Belle Époque.", "Affiches;Théâtre",
					[]string{"Soirée d'été au Café des Œillets", "L'histoire du théâtre municipal"}},
			},
		},
		{
			url: kartenURL, name: "Digitale Sammlungen Tannwinkel", language: "de",
			formats: []oaitest.Format{oaitest.MODS()},
			about:   "Drucke, Karten und Hochschulschriften aus der Landesbibliothek.",
			works:   germanWorks(),
			sets: []set{
				{"ddc:910", "Geografie, Reisen", "Historische Karten, Straßenpläne und Reiseberichte.",
					"Karten;Reisen", nil},
				{"ddc:510", "Mathematik", "", "Mathematik", nil},
				{"ddc:780", "Musik", "", "Musik", nil},
				{"doc-type:doctoralThesis", "Dissertationen", "", "Botanik", nil},
				{"open_access", "Open Access", "", "Geschichte", nil},
			},
		},
		{
			url: mapasURL, name: "Mapoteca de Puerto Niebla", language: "es",
			about: "Mapas, planos y diarios de expediciones por la cordillera y la costa.",
			sets: []set{
				{"mapas", "Mapas de la cordillera", "Mapas de volcanes, pasos de montaña y caminos de arrieros.",
					"Mapas;Volcanes",
					[]string{"El volcán y sus ríos de lava", "Caminos del año de la gran nevada"}},
				{"diarios", "Diarios de expedición", "", "Expediciones;Botánica",
					[]string{"Cuaderno de plantas del páramo", "Navegación por los canales del sur"}},
			},
		},
		{
			url: polarURL, name: "Institute of Polar Memory", language: "en",
			about: "Diaries, photographs and measurements from expeditions to the ice.",
			sets: []set{
				{"diaries", "Expedition diaries", "Sledging diaries and sketch maps kept in the Arctic and Antarctic.",
					"Polar regions;Expeditions;Weather",
					[]string{"Ninety days on the ice shelf", "The cook's diary of the second winter"}},
				{"ice", "Glacier measurements", "Yearly positions of glacier fronts, a long record of climate change.",
					"Glaciers;Climate change",
					[]string{"Retreat of the western glacier", "Ice cores from the summit camp"}},
			},
		},
		{
			url: railwayURL, name: "Narrow Gauge Railway Society", language: "en",
			about: "A volunteers' archive of small railways.",
			sets: []set{
				{"timetables", "Timetables", "", "Railroads;Travel",
					[]string{"Summer timetable, with a map of the line", "Market-day trains"}},
				{"drawings", "Engineering drawings", "Works drawings of steam locomotives, bridges and signals.",
					"Railroads;Engineering",
					[]string{"Boiler of locomotive number three", "The viaduct in elevation"}},
			},
		},
	}
}
