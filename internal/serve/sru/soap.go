package sru

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"net/http"
	"strings"

	"golang.org/x/net/html/charset"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

// soapVersion is what differs between SOAP 1.1, which SRU 1 uses, and 1.2.
type soapVersion struct {
	namespace, mediaType string
	faultStart, faultEnd string // around the message
}

var (
	soap11 = &soapVersion{
		"http://schemas.xmlsoap.org/soap/envelope/", "text/xml",
		"<soap:Fault><faultcode>soap:Client</faultcode><faultstring>", "</faultstring></soap:Fault>",
	}
	soap12 = &soapVersion{
		"http://www.w3.org/2003/05/soap-envelope", "application/soap+xml",
		`<soap:Fault><soap:Code><soap:Value>soap:Sender</soap:Value></soap:Code>` +
			`<soap:Reason><soap:Text xml:lang="en">`,
		"</soap:Text></soap:Reason></soap:Fault>",
	}
)

type soapEnvelope struct {
	XMLName xml.Name `xml:"Envelope"`
	Body    struct {
		Request struct {
			XMLName    xml.Name
			Parameters []struct {
				XMLName xml.Name
				Value   string `xml:",chardata"`
			} `xml:",any"`
		} `xml:",any"`
	}
}

// readSOAP leaves the operation empty if the body names none. Of a damaged body it takes what it could read.
func (r *request) readSOAP(body []byte, encoding string) {
	text := r.decode(strings.TrimPrefix(string(body), "\uFEFF"), encoding)
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.CharsetReader = func(declared string, input io.Reader) (io.Reader, error) {
		if encoding != "" {
			return input, nil // the header outranks the declaration
		}
		return charset.NewReaderLabel(declared, input)
	}
	var envelope soapEnvelope
	err := decoder.Decode(&envelope)
	request := envelope.Body.Request
	if err == nil && request.XMLName.Local == "" {
		err = errors.New("its Body is empty")
	}
	if err != nil {
		r.fail(diagnostic(query.CodeBadParameter, "body", "The request is not a sound SOAP message: %.200s.", err))
	}

	r.soap = soap11
	r.operation = cmp.Or(strings.TrimSuffix(request.XMLName.Local, "Request"), request.XMLName.Local)
	if envelope.XMLName.Space == soap12.namespace {
		r.soap = soap12
	}
	for _, parameter := range request.Parameters {
		// An element of another namespace is an extension, and 2.0's schema capitalizes one name.
		if name := parameter.XMLName; name.Space == request.XMLName.Space || name.Space == "" {
			r.params.Add(strings.Replace(name.Local, "Stylesheet", "stylesheet", 1), strings.TrimSpace(parameter.Value))
		}
	}
	if request.XMLName.Space == version12.responseSpace && r.params.Get("version") == "" {
		r.params.Set("version", version12.number)
	}
}

// writeEnvelope returns the HTTP status. Only what is no SRU request at all gets a SOAP fault.
func (x *exchange) writeEnvelope() (status int) {
	x.Open("soap:Envelope", "xmlns:soap", x.soap.namespace)
	x.Open("soap:Body")
	if x.operation == "" {
		status = http.StatusBadRequest
		x.Raw(x.soap.faultStart)
		x.Text(x.fault.Error())
		x.Raw(x.soap.faultEnd)
	} else {
		status = http.StatusOK
		x.writeResponse()
	}
	x.Close("soap:Body")
	x.Close("soap:Envelope")
	return status
}
