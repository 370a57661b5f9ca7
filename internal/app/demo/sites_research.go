package demo

import (
	"net/http"

	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
)

const (
	scholarURL = "https://scholar.eastwold.example/server/oai/request"
	journalURL = "https://journals.example.com/index.php/tides/oai"
	gatewayURL = "https://gateway.example.org/oai"
)

func researchSites() []site {
	return []site{
		{
			url: scholarURL, name: "Eastwold Scholar", language: "en", formats: []oaitest.Format{oaitest.MODS()},
			friends: []string{journalURL},
			about:   "Theses, articles and reports by the staff and students of Eastwold University.",
			works:   scholarWorks(),
			sets: []set{
				{"com_100_1", "Faculty of Science", "", "Climate change;Ecology", nil},
				{"col_100_2", "Marine biology theses", "Doctoral research on seaweed, plankton and fish stocks.",
					"Marine biology;Fisheries;Ecology",
					[]string{
						"Kelp forests in a warming sea", "What herring eat", "Plankton counts from a ferry",
						"Noise and the harbour porpoise", "Eelgrass after the storm", "Crabs on the move",
					}},
				{"col_100_3", "Computer science reports",
					"Technical reports on databases, search engines and machine learning.",
					"Computer science;Information retrieval",
					[]string{"Hash maps for small machines", "Ranking short documents"}},
				{"openaire", "OpenAIRE", "", "Public health", []string{"Clean water and child health in river towns"}},
			},
		},
		{
			url: journalURL, name: "Tides: a Journal of Coastal History", language: "en",
			toolkit: "Open Journal Systems",
			about:   "An open-access journal on the history of coasts, ports and fisheries.",
			works:   journalWorks(),
			sets: []set{
				{"tides", "Tides", "", "History;Fisheries", nil},
				{"tides:ART", "Articles", "", "History;Whaling;Women", nil},
				{"tides:REV", "Reviews", "", "History", nil},
			},
		},
		{
			url: "https://eprints.larkfield.example/cgi/oai2", name: "Larkfield Conservatoire EPrints", language: "en",
			toolkit: "EPrints",
			about:   "Scores, recordings and research in music.",
			sets: []set{
				{"scores", "Scores", "Manuscript scores of chamber music and songs.", "Music;Manuscripts",
					[]string{"Quartet for a rainy evening", "Six songs of the fens"}},
				{"folk", "Folk music recordings", "Field recordings of fiddlers and ballad singers.", "Music;Folklore",
					[]string{"Reels from the upper dale", "The ballad of the drowned bell"}},
			},
		},
		{
			url: "https://herbarium.example.org/oai", name: "Herbário do Vale Verde", language: "pt",
			about: "Plantas secas, ilustrações botânicas e cadernos de campo.",
			sets: []set{
				{"orquideas", "Orquídeas", "Exsicatas e aquarelas de orquídeas da floresta.", "Botânica;Orquídeas",
					[]string{"Orquídeas da serra", "Coleção de sementes do cerrado"}},
			},
		},
		{
			url: "https://observatory.example.net/oai", name: "Highmoor Observatory Plate Archive", language: "en",
			about: "Glass photographic plates of the night sky.",
			sets: []set{{"plates", "Photographic plates",
				"A century of astronomy on glass: comets, variable stars and eclipses.", "Astronomy;Photographs",
				[]string{"The comet of the cold spring", "Star map of the Pleiades", "Total eclipse from the moor"}}},
		},
		{
			url: "https://oralhistory.example.com/oai", name: "Mill Town Voices", language: "en",
			about: "Interviews with people who worked in the textile mills.",
			sets: []set{{"interviews", "Oral history interviews",
				"Weavers and spinners remember work, strikes and migration.", "Oral history;Textile industry;Women",
				[]string{"Fourteen years old at the loom", "The long strike", "Coming to the mills from overseas"}}},
		},
		{
			url: gatewayURL, name: "Heritage Gateway", language: "en", formats: []oaitest.Format{oaitest.MODS()},
			about:    "An aggregator that gathers cultural heritage from other repositories.",
			harvests: []string{mapRoomURL, harbourURL, greekURL, japaneseURL, persianURL},
		},
	}
}

// troubledSites show how faults are reported.
func troubledSites() []site {
	return []site{
		{
			url: "https://newspapers.example.com/oai", name: "County Newspapers & Gazettes", language: "en",
			about:  "Local newspapers. Its XML is damaged, and read all the same.",
			faults: []oaitest.Fault{oaitest.Replace("&amp; ", "& ")},
			sets: []set{
				{"gazette", "The Weekly Gazette", "News, prices & notices of a market town.", "Newspapers;History",
					[]string{"Flood carries off the bridge", "Prices of wool & barley"}},
			},
		},
		{
			url: "https://photos.example.net/oai", name: "Studio Photographs of Millbrook", language: "en",
			about: "Portraits and street scenes. Its records cannot be had at present.",
			faults: []oaitest.Fault{
				oaitest.When(oaitest.Verb("ListRecords"), oaitest.Respond(http.StatusNotFound, "Not found")),
			},
			sets: []set{
				{"portraits", "Portraits", "Glass negatives from a photographer's studio.", "Photographs",
					[]string{"A wedding party"}},
			},
		},
		{
			url: "https://moved-on.example.org/oai",
			faults: []oaitest.Fault{
				oaitest.Respond(http.StatusOK, "<html><title>Welcome to our new website</title></html>",
					"Content-Type", "text/html"),
			},
		},
	}
}
