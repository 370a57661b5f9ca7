package oaiserver

import (
	"encoding/xml"

	"github.com/oaiscout/oaiscout/internal/curation/bag/export"
	"github.com/oaiscout/oaiscout/internal/metadata/dublincore"
)

const (
	oaiNamespace     = "http://www.openarchives.org/OAI/2.0/"
	oaiSchema        = "http://www.openarchives.org/OAI/2.0/OAI-PMH.xsd"
	dcNamespace      = "http://www.openarchives.org/OAI/2.0/oai_dc/"
	dcSchema         = "http://www.openarchives.org/OAI/2.0/oai_dc.xsd"
	toolkitNamespace = "http://oai.dlib.vt.edu/OAI/metadata/toolkit"
)

// response has one of its pointers set. They are named after their elements.
type response struct {
	XMLName xml.Name `xml:"http://www.openarchives.org/OAI/2.0/ OAI-PMH"`
	export.SchemaLocation
	Date    string  `xml:"responseDate"`
	Request request `xml:"request"`

	Fault               *fault `xml:"error"`
	Identify            *identify
	ListMetadataFormats *formatList
	ListSets            *setList
	GetRecord           *itemList
	ListIdentifiers     *itemList
	ListRecords         *itemList
}

type identify struct {
	Name          string        `xml:"repositoryName"`
	BaseURL       string        `xml:"baseURL"`
	Protocol      string        `xml:"protocolVersion"`
	AdminEmail    string        `xml:"adminEmail"`
	Earliest      string        `xml:"earliestDatestamp"`
	DeletedRecord string        `xml:"deletedRecord"`
	Granularity   string        `xml:"granularity"`
	Compression   string        `xml:"compression"`
	Descriptions  []description `xml:"description"`
}

// description is a container with one of its pointers set.
type description struct {
	DC      *dublinCore
	Toolkit *toolkit
	Friends *export.Friends
}

type toolkit struct {
	XMLName xml.Name `xml:"http://oai.dlib.vt.edu/OAI/metadata/toolkit toolkit"`
	export.SchemaLocation
	Title   string `xml:"title"`
	Version string `xml:"version,omitempty"`
}

type formatList struct {
	Prefix    string `xml:"metadataFormat>metadataPrefix"`
	Schema    string `xml:"metadataFormat>schema"`
	Namespace string `xml:"metadataFormat>metadataNamespace"`
}

type setList struct {
	Sets []set `xml:"set"`
}

type set struct {
	Spec        string       `xml:"setSpec"`
	Name        string       `xml:"setName"`
	Description *description `xml:"setDescription"`
}

type itemList struct {
	Headers []header         `xml:"header"`
	Records []record         `xml:"record"`
	Token   *resumptionToken `xml:"resumptionToken"`
}

type resumptionToken struct {
	Text   string `xml:",chardata"`
	Size   int    `xml:"completeListSize,attr"`
	Cursor int    `xml:"cursor,attr"`
}

type header struct {
	Status     string   `xml:"status,attr,omitempty"`
	Identifier string   `xml:"identifier"`
	Datestamp  string   `xml:"datestamp"`
	Sets       []string `xml:"setSpec"`
}

const statusDeleted = "deleted"

func headerOf(i *item) header {
	h := header{Identifier: i.Identifier, Datestamp: i.Datestamp.Format(secondLayout), Sets: i.Sets}
	if i.Deleted {
		h.Status = statusDeleted
	}
	return h
}

type record struct {
	Header   header       `xml:"header"`
	Metadata *description `xml:"metadata"`
}

// dublinCore uses the customary prefixes, which many harvesters match as text.
type dublinCore struct {
	XMLName xml.Name `xml:"oai_dc:dc"`
	OAIDC   string   `xml:"xmlns:oai_dc,attr"`
	DC      string   `xml:"xmlns:dc,attr"`
	export.SchemaLocation
	Elements []element
}

type element struct {
	XMLName xml.Name
	Lang    string `xml:"xml:lang,attr,omitempty"`
	Value   string `xml:",chardata"`
}

func inDublinCore(described dublincore.Description) *description {
	dc := &dublinCore{OAIDC: dcNamespace, DC: dublincore.Namespace, SchemaLocation: export.Locate(dcNamespace, dcSchema)}
	for _, e := range described {
		dc.Elements = append(dc.Elements, element{xml.Name{Local: "dc:" + e.Name}, e.Lang, e.Value})
	}
	return &description{DC: dc}
}
