"""Forms of files that few programs write, each with the edges that must be read from it."""
from harness import Case

GML = "graph [ node [ id {} ] node [ id 2 ] edge [ source {} target 2 ] ]"
# The file, its flags, its nodes, its number of edges, and the warning.
FORMS = [
    ("a,b;c\n", ["--delimiter", "semicolon"], ["a,b", "c"], 1, ""),
    ("a b 0,5\nb c 1,5\n", ["--delimiter", "space"], ["a", "b", "c"], 2, ""),
    ("a b 0,5\nb c 1\n", [], ["a", "b", "c"], 2, ""),
    ("Roads\na,b\nb,c\n", [], ["a", "b", "c"], 2, "as a title"),
    ("a b\n".encode("utf-16-be"), [], ["a", "b"], 1, ""),
    ("\ufeffa b\n".encode("utf-32-be"), [], ["a", "b"], 1, ""),
    ("a b\n", ["--round", "1"], ["a", "b"], 1, "no weights were read"),
    ("*Vertices 3\n*Edges\n2: 1 2\n2: 2 3\n", [], ["1", "2", "3"], 2, ""),
    ("*Vertices 2\n*Edges 2\n1 2\n", [], ["1", "2"], 1, "cut short"),
    ("p edge 2 1\n  c indented\ne 1 2\n", [], ["1", "2"], 1, ""),
    (GML.format("1", "1.0"), [], ["1", "2"], 1, ""),
    (GML.format('"a&b;&#0;&#x41;"', '"a&b;&#0;A"'), [], ["2", "a&b;&#0;A"], 1, ""),
]


class RareForms(Case):
    def test_graphs(self):
        for text, flags, nodes, edges, warning in FORMS:
            with self.subTest(text):
                self.file("g", text)
                split = self.json("solve", "g", "--any", *flags)
                self.assertEqual((sorted(split["black"] + split["white"]), split["edges"]),
                                 (nodes, edges))
                said = self.cdbp("solve", "g", "--any", *flags).stderr
                self.assertIn(warning, said)
                self.assertEqual(bool(warning), bool(said), said)

    def test_a_batch_in_a_stated_format_or_with_a_header(self):
        for text, flags in (("(a,b);\n", ["--format", "newick"]), ("Bg\n", ["--format", "graph6"]),
                            (">>graph6<<\nBg\n", [])):
            with self.subTest(text):
                self.assertEqual(self.json("batch", self.file("g", text), *flags)["feasible"],
                                 [[1, 2, 1]])

    def test_a_name_that_fits_two_nodes_but_for_its_case_fits_none(self):
        self.file("g", "Ab AB\n")
        self.file("p", "node,color\nab,black\n")
        self.refused('no node "ab"', "solve", "g", "--pins", "p")

    def test_a_saved_split_may_name_nodes_by_negative_numbers(self):
        self.file("s.json", '{"black": [-1], "white": [2], "note": null}')
        self.assertTrue(self.json("verify", self.file("g", "-1 2\n"), "s.json")["valid"])
