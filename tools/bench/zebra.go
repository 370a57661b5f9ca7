package main

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"

	"github.com/oaiscout/oaiscout/internal/testkit/synthetic"
)

// Zebra indexes the name and description of each set as words, ranked, and returns the set as it is.
var zebraFiles = map[string]string{
	"zebra.cfg": "profilePath: .:/usr/share/idzebra-2.0/tab\nattset: bib1.att\nrecordType: dom.dom.xml\nregister: register:100G\nrank: rank-1\nmemMax: 512\n",
	"dom.xml": `<dom xmlns="http://indexdata.com/zebra-2.0"><input><xmlreader level="1"/></input>
		<extract name="index"><xslt stylesheet="index.xsl"/></extract><retrieve name="dc"/></dom>`,
	"index.xsl": `<xsl:stylesheet xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:z="http://indexdata.com/zebra-2.0" version="1.0">
		<xsl:template match="/set"><z:record z:id="{id}">
		<z:index name="text:w"><xsl:value-of select="name"/></z:index>
		<z:index name="text:w"><xsl:value-of select="description"/></z:index></z:record></xsl:template></xsl:stylesheet>`,
	"cql.txt": "set.cql = info:srw/cql-context-set/1/cql-v1.2\nindex.cql.serverChoice = 1=text\nrelation.eq = 2=3\nrelationModifier.relevant = 2=102\n" +
		"position.any = 3=3 6=1\nstructure.* = 4=1\ntruncation.right = 5=1\ntruncation.none = 5=100\n",
}

// startZebra indexes the same sets with Zebra, prints what that cost, and serves them.
func startZebra(dir string, size int) (*server, error) {
	err := os.MkdirAll(filepath.Join(dir, "register"), 0o700)
	for name, text := range zebraFiles {
		err = errors.Join(err, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600))
	}
	if err := errors.Join(err, writeSets(filepath.Join(dir, "sets.xml"), size)); err != nil {
		return nil, err
	}
	index := exec.Command("zebraidx", "-c", "zebra.cfg", "update", "sets.xml")
	index.Dir = dir
	indexing, err := measure(index)
	if err != nil {
		return nil, err
	}
	fmt.Printf("zebraidx: %s; register %d MB\n", indexing, diskUse(filepath.Join(dir, "register")))
	return start(func(address string) (*exec.Cmd, error) {
		serve := exec.Command("zebrasrv", "-f", "server.xml", "-v", "none", "-T")
		serve.Dir = dir
		return serve, os.WriteFile(filepath.Join(dir, "server.xml"), []byte(`<yazgfs><listen id="l">tcp:`+address+`</listen><server listenref="l">`+
			`<config>zebra.cfg</config><cql2rpn>cql.txt</cql2rpn><retrievalinfo><retrieval syntax="xml" name="dc"/></retrievalinfo></server></yazgfs>`), 0o600)
	}, sruPath("/Default", "warm"))
}

func writeSets(path string, size int) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	out := bufio.NewWriter(file) // which keeps its first error for Flush
	fmt.Fprintln(out, "<sets>")
	for number := range size {
		sets := synthetic.Repository(number).Sets
		for i := range sets.Len {
			set := sets.At(i)
			fmt.Fprintf(out, "<set><id>%d/%d</id><name>%s</name><description>%s</description></set>\n", number, i, set.Name, set.Description)
		}
	}
	fmt.Fprintln(out, "</sets>")
	return errors.Join(out.Flush(), file.Close())
}
