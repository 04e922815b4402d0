// GAP and SymPy run random scripts and print the presentation of each. We must read the same one, or refuse.

#include "tests/notations/reading.h"
#include "tests/notations/scriptwriter.h"
#include "tests/support/checks.h"
#include "tests/support/programs.h"

#include <QStandardPaths>

using namespace cosetscope;
using namespace cosetscope::testing;

namespace {

Phrasebook gapPhrases()
{
    return {
        .opening = "F := FreeGroup(\"a\", \"b\");; a := F.1;; b := F.2;; n := 2;; m := 3;;\n"
                   "R := [a^4, b^3];; S := [a*b];; T := [b^2, a];;",
        .division = "G := F / R;;",
        .subgroup = "H := Subgroup(G, U);;",
        .subgroupList = "a := G.1;; b := G.2;; U := [%w];; V := [%w];;",
        .words = {"a^n", "b^-%n", "(a*b)^m", "Comm(a, b^%n)", "a^b/a", "Inverse(a*b^n)", "a^(n mod 3 - m)*b",
                  "Product([1..%n], i -> a^i*b)", "b^Length(%L)"},
        .conditions = {"n > %n", "m = 3 and n <> %n", "not Length(%L) < 3", "n in [1, 3 .. 7]",
                       "n > 2 or IsPrime(m)", "Fibonacci(%n) = 1"},
        .changes = {"Add(%L, %w);",
                    "Append(%L, [%w, %w]);",
                    "%L := %M;;",
                    "%L := ShallowCopy(%M);;",
                    "%L[1] := %w;;",
                    "Add(%L, %w, 1);",
                    "%L := Concatenation(%M{[1]}, [%w]);;",
                    "n := n + 1;;",
                    "m := (m * n) mod 5;;",
                    "a := a^-1;;",
                    "b := Inverse(b);;",
                    "Apply(%L, w -> w^-1);",
                    "%L := List(%M, w -> w^a);;",
                    "%L := Reversed(%M);;",
                    "if Length(%L) > 1 then Remove(%L); fi;",
                    "box := [%L];; Add(box[1], %w);",
                    "box := rec(list := %L);; Add(box.list, %w);",
                    "CopyListEntries([%w], 1, 1, %L, 1, 1, 1);",
                    "%L := IdFunc(%M);;",
                    "n := NextPrimeInt(n);;"},
        .blocks = {"for i%d in [1..%n] do\n  %s\nod;", "if %c then\n  %s\nfi;",
                   "if %c then\n  %s\nelif %c then\n  %s\nelse\n  %s\nfi;",
                   "k%d := 0;; while k%d < %n do\n  k%d := k%d + 1;\n  %s\n  if %c then break; fi;\nod;",
                   "k%d := 0;; repeat\n  %s\n  k%d := k%d + 1;\nuntil k%d > 1;",
                   "for i%d in DivisorsInt(%n) do\n  %s\nod;",
                   "for i%d in [1, 2] do\n  if %c then continue; fi;\n  %s\nod;",
                   "f%d := function()\n  if %c then return; fi;\n  %s\nend;;\nn := %n;;\nf%d();",
                   "g%d := function(list, n)\n  Add(list, %w);\n  %s\nend;;\ng%d(%L, %n);",
                   "Perform([1, 2], function(i)\n  %s\nend);", "unused := function()\n  %s\nend;;"},
        .unrelated = {"x := 0;; for j in [1..%n] do x := x + j^2; od;",
                      "P := Group((1,2,3), (1,2)(4,5));; x := Size(P);;",
                      "x := Filtered([1..20], IsPrime);; Sort(x); Add(x, n);", "x := String(%L);; # R := [];",
                      "if IsPrime(n) then x := \"R := [];\"; else x := 'a'; fi;",
                      "h := function(R) local n; n := 7; Add(R, n); return R; end;; x := h([]);;",
                      "x := rec(count := n, name := \"a\");; x.count := Factorial(%n);;",
                      "x := 1;; while x < Factorial(4) do x := 2 * x; od;",
                      "x := List(%L, Length);; x[1] := 0;;",
                      "x := Index(SymmetricGroup(3), Subgroup(SymmetricGroup(3), [(1,2)]));;",
                      "x := [[1, 2], [3, 4]] / 2;;", "x := ShallowCopy(%L);; Add(x, %w);"},
        .unrelatedLater = {"x := AbelianInvariants(G);;",
                           "for g in GeneratorsOfGroup(G) do x := String(g); od;",
                           "x := Length(RelatorsOfFpGroup(G));;", "x := FreeGroup(3);;"},
    };
}

Phrasebook sympyPhrases()
{
    return {
        .opening = "F, a, b = free_group('a, b')\nn, m = 2, 3\nR = [a**4, b**3]; S = [a*b]; T = [b**2, a]",
        .division = "G = FpGroup(F, R)",
        .subgroup = "H = CosetTable(G, U)",
        .subgroupList = "U = [%w]\nV = [%w]",
        .words = {"a**n", "b**-%n", "(a*b)**m", "a.commutator(b)", "(a*b).inverse()", "a**(n % 3 - m)*b",
                  "F.generators[1]**len(%L)"},
        .conditions = {"n > %n", "m == 3 and n != %n", "not len(%L) < 3", "n in range(1, 7, 2)", "1 < n < m",
                       "math.factorial(%n) == 2"},
        .changes = {"%L.append(%w)",
                    "%L.extend([%w, %w])",
                    "%L = %M",
                    "%L = %M[:]",
                    "%L = list(%M)",
                    "%L[-1] = %w",
                    "%L += [%w]",
                    "%L = %M[:1] + [%w]",
                    "%L.insert(0, %w)",
                    "n += 1",
                    "m = m * n % 4",
                    "n //= 2",
                    "a, b = b, a",
                    "%L, %M = %M, %L",
                    "%L = [w**-1 for w in %M]",
                    "if len(%L) > 1: %L.pop()",
                    "box = {'list': %L}; box['list'].append(%w)",
                    "%L[:1] = [%w]",
                    "%L.reverse()",
                    "%L.append(a if %c else b)",
                    "n = math.isqrt(n)"},
        .blocks = {"for i in range(%n):\n    %s", "if %c:\n    %s",
                   "if %c:\n    %s\nelif %c:\n    %s\nelse:\n    %s",
                   "k%d = 0\nwhile k%d < 2:\n    k%d += 1\n    %s\n    if %c:\n        break",
                   "for i in divmod(7, 2):\n    %s", "try:\n    %s\nexcept ValueError:\n    pass",
                   "def f%d():\n  global R,S,T,U,V,a,b,n,m\n  if %c: return\n  %s\nn = %n\nf%d()",
                   "def g(words, n=%n):\n    words.append(%w)\n    words = []\ng(%L)"},
        .unrelated = {"x = sum(j**2 for j in range(%n))",
                      "x = Permutation(0, 1)(2, 3); x = PermutationGroup([x]).order()",
                      "x = [n, m]; x.sort(); x.append(n)", "x = f'{%L} and {n:>3}'  # R = []",
                      "x = '''\nR = []\n'''",
                      "def h(R):\n    n = 7\n    R.append(n)\n    return R\nx = h([])",
                      "x = {'n': n}\nx['n'] += 1", "x = 1\nwhile x < math.factorial(4):\n    x *= 2",
                      "x = [len(n) for n in %L]",
                      "class Box:\n    n = 9\n    def size(self):\n        return self.n\nx = Box().size()",
                      "x = list(%L)\nx.append(%w)"},
        .unrelatedLater = {"x = len(G.relators)", "for g in G.generators:\n    x = str(g)"},
    };
}

/// Each word is its letters as signed numbers, with a semicolon after it. The identity is left out.
QString lettersOf(const std::vector<SpelledWord> &words)
{
    QString text;
    for (const SpelledWord &word : words) {
        const Word letters = freelyReduced(word.letters);
        for (const Letter letter : letters)
            text += (letter.inverted ? " -" : " ") + QString::number(letter.generatorIndex() + 1);
        text += letters.empty() ? "" : ";";
    }
    return text;
}

std::vector<Script> scriptsFrom(const Phrasebook &phrases, std::size_t count)
{
    ScriptWriter writer(phrases, 12);
    std::vector<Script> scripts(count);
    std::generate(scripts.begin(), scripts.end(), [&] { return writer.next(); });
    return scripts;
}

/// The other program has printed a line for each script: its relators, a bar, and its subgroup.
void compareWith(const Outcome &outcome, const std::vector<Script> &scripts)
{
    const QStringList answers = outcome.out.split('\n', Qt::SkipEmptyParts);
    QVERIFY2(outcome.status == 0 && answers.size() == std::ssize(scripts),
             qPrintable(outcome.out.right(500) + outcome.errors.right(2000)));
    int changed = 0;
    int refused = 0;
    for (std::size_t index = 0; index < scripts.size(); ++index) {
        const Script &script = scripts[index];
        changed += script.hasChanges ? 1 : 0;
        try {
            const Presentation read = readPresentation(script.text.toStdString()).presentation;
            const QString ours = lettersOf(read.relators) + '|' + lettersOf(read.subgroup);
            const QString &theirs = answers[static_cast<qsizetype>(index)];
            QVERIFY2(ours == theirs, qPrintable('\n' + script.text + ours + '\n' + theirs));
        } catch (const InputError &error) {
            QVERIFY2(script.hasChanges, qPrintable('\n' + script.text + error.what()));
            ++refused;
        }
    }
    qInfo("Of %zu scripts, %d have changes, and %d of those were refused.", scripts.size(), changed, refused);
    QVERIFY(refused > 0);
    QVERIFY(refused < changed / 2);
}

/// Debian's SymPy belongs to the system's Python, which may not be the first on the path.
QString pythonWithSympy()
{
    for (const char *python : {"/usr/bin/python3", "python3"}) {
        if (runProgram(python, {"-c", "import sympy"}).status == 0)
            return python;
    }
    return {};
}

} // namespace

class ScriptsTest : public QObject {
    Q_OBJECT

private slots:
    void gapScriptsAreReadAsGapRunsThem()
    {
        if (QStandardPaths::findExecutable("gap").isEmpty())
            QSKIP("GAP is not installed");
        const std::vector<Script> scripts = scriptsFrom(gapPhrases(), 500);
        QString program = "SetPrintFormattingStatus(\"*stdout*\", false);\n"
                          "Show := function(words) local w, k;\n"
                          "  for w in Filtered(List(words, LetterRepAssocWord), w -> w <> []) do\n"
                          "    for k in w do Print(\" \", k); od; Print(\";\"); od; end;;\n";
        for (const Script &script : scripts) {
            program += script.text + "Show(RelatorsOfFpGroup(G)); Print(\"|\");\n";
            program += script.hasSubgroup ? "Show(List(GeneratorsOfGroup(H), UnderlyingElement));" : "";
            program += "Print(\"\\n\");\n";
        }
        compareWith(runProgram("gap", {"-q", "-A", "--quitonbreak"}, (program + "QUIT;\n").toUtf8()),
                    scripts);
    }

    void sympyScriptsAreReadAsSympyRunsThem()
    {
        const QString python = pythonWithSympy();
        if (python.isEmpty())
            QSKIP("SymPy is not installed");
        const std::vector<Script> scripts = scriptsFrom(sympyPhrases(), 200);
        QString program =
            "import math\n"
            "from sympy.combinatorics import Permutation, PermutationGroup\n"
            "from sympy.combinatorics.fp_groups import CosetTable, FpGroup, free_group\n"
            "def letters(words):\n"
            "    signed = lambda x: ' %d' % ((1 + 'ab'.index(str(x)[-1])) * (-1 if str(x)[0] == '-' else "
            "1))\n"
            "    return ''.join(''.join(map(signed, w.letter_form)) + ';' for w in words if len(w))\n";
        for (const Script &script : scripts)
            program += script.text + "print(letters(G.relators) + '|' + letters(" +
                       (script.hasSubgroup ? "H.subgroup" : "[]") + "))\n";
        compareWith(runProgram(python, {"-"}, program.toUtf8()), scripts);
    }
};

QTEST_GUILESS_MAIN(ScriptsTest)
#include "tst_scripts.moc"
