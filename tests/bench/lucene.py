"""Lucene 8, the engine inside Solr, called in this process with no query cache."""

from pathlib import Path

import jpype


def java(name: str) -> "jpype.JClass":
    return jpype.JClass(f"org.apache.lucene.{name}")


class Lucene:
    def __init__(self, folder: Path) -> None:
        jars = [str(jar) for part in ("core", "analyzers-common", "queryparser", "queries")
                for jar in Path("/usr/share/java").glob(f"lucene-{part}-8*.jar")]
        jpype.startJVM("-Xmx2g", classpath=[*jars, "/usr/share/java/org.jpype.jar"])
        analyzer = java("analysis.core.WhitespaceAnalyzer")()
        path = jpype.JClass("java.io.File")(str(folder)).toPath()
        directory = java("store.FSDirectory").open(path)
        settings = java("index.IndexWriterConfig")(analyzer).setRAMBufferSizeMB(128.0)
        self.writer = java("index.IndexWriter")(directory, settings)
        self.parser = java("queryparser.classic.QueryParser")("text", analyzer)
        self.parser.setDefaultOperator(java("queryparser.classic.QueryParser").Operator.AND)
        self.field = java("document.TextField")("text", "", java("document.Field").Store.NO)
        self.document = java("document.Document")()
        self.document.add(self.field)
        self.collectors = java("search.TopScoreDocCollector")

    def add(self, text: str) -> None:
        self.field.setStringValue(text)
        self.writer.addDocument(self.document)

    def finish(self) -> None:
        directory = self.writer.getDirectory()
        self.writer.close()
        self.searcher = java("search.IndexSearcher")(java("index.DirectoryReader").open(directory))
        self.searcher.setQueryCache(None)

    def search(self, query: str) -> int:
        """Ranks the best ten, and returns the exact count."""
        collector = self.collectors.create(10, 2**31 - 1)
        self.searcher.search(self.parser.parse(query), collector)
        return int(collector.topDocs().totalHits.value)
