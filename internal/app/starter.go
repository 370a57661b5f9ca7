package app

// Starter lists well-known repositories of many kinds and countries, for a first harvest.
// Endpoints move, so some may fail; the harvest's summary names those.
func Starter() []string {
	return []string{
		"https://oaipmh.arxiv.org/oai",
		"https://zenodo.org/oai2d",
		"https://api.archives-ouvertes.fr/oai/hal",
		"https://oai.datacite.org/oai",
		"https://doaj.org/oai",
		"https://library.oapen.org/oai/request",
		"https://directory.doabooks.org/oai/request",
		"https://pmc.ncbi.nlm.nih.gov/api/oai/v1/mh/",
		"https://ws.pangaea.de/oai/provider",
		"https://dataverse.harvard.edu/oai",
		"https://api.figshare.com/v2/oai",
		"https://www.biodiversitylibrary.org/oai",
		"http://oai.bnf.fr/oai2/OAIHandler",
		"https://services.dnb.de/oai/repository",
		"https://ndlsearch.ndl.go.jp/api/oaipmh",
		"https://api.qdl.qa/api/oaipmh",
		"https://www.e-rara.ch/oai",
		"https://www.e-manuscripta.ch/oai/",
		"https://www.e-periodica.ch/oai/dataprovider",
		"https://www.wbc.poznan.pl/oai-pmh-repository.xml",
		"https://dspace.mit.edu/server/oai/request",
		"https://api.repository.cam.ac.uk/server/oai/request",
		"https://escholarship.org/oai",
		"https://digitalcommons.unl.edu/do/oai/",
		"https://biblio.ugent.be/oai",
		"https://pub.uni-bielefeld.de/oai",
		"https://repository.dl.itc.u-tokyo.ac.jp/oai",
		"https://cyberleninka.ru/oai",
		"https://dialnet.unirioja.es/oai/OAIHandler",
		"https://eprints.whiterose.ac.uk/cgi/oai2",
	}
}
