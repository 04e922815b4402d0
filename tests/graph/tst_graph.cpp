#include "core/examples/examples.h"
#include "core/graph/graphlayout.h"
#include "tests/support/checks.h"

#include <numeric>

using namespace cosetscope;
using namespace cosetscope::testing;

namespace {

/// The largest over the smallest.
double spreadOf(const std::vector<double> &lengths)
{
    const auto [least, most] = std::minmax_element(lengths.begin(), lengths.end());
    return *most / *least;
}

/// For each step of a run on A5: how far its vertices move on average, in lengths of an edge.
std::vector<double> movesOf(const std::function<Places(const CosetGraph &)> &place)
{
    const Options options = paperOptions(Strategy::Felsch);
    Enumerator run(makeScheme(example("a5").presentation, options.order), options);
    std::map<Coset, Point> before;
    std::vector<double> moves;
    for (; run.status() == Status::Running; run.run(run.step() + 1)) {
        const CosetGraph graph = graphOf(run);
        const Places places = place(graph);
        double sum = 0;
        for (std::size_t vertex = 0; vertex < places.size(); ++vertex) {
            Point &former = before.emplace(graph.vertices[vertex], places[vertex]).first->second;
            sum += (std::exchange(former, places[vertex]) - places[vertex]).length();
        }
        moves.push_back(sum / static_cast<double>(places.size()));
    }
    return moves;
}

} // namespace

class GraphTest : public QObject {
    Q_OBJECT

private slots:
    void smallGroupsAreDrawnByTheCyclesOfAGenerator()
    {
        for (const char *relators : {"a^4, b^2, (ab)^2", "a^4, a^2B^2, abaB", "a^3, b^2, (ab)^3",
                                     "a^3, b^2, (ab)^4", "a^4, b^2, (ab)^3"}) {
            const CosetGraph graph = graphOf(finished(group("a, b", relators), {}));
            const Places places = GraphLayout().place(graph);
            QVERIFY2(std::ranges::all_of(places, [](const Point &place) { return place.z == 0; }), relators);
            std::map<Coset, double> sideFrom;
            for (const CosetGraph::Edge &edge : graph.edges) {
                if (edge.column == Column{0})
                    sideFrom[edge.from] =
                        (places[graph.indexOf(edge.from)] - places[graph.indexOf(edge.to)]).length();
            }
            for (const CosetGraph::Edge &edge : graph.edges)
                QVERIFY2(edge.column != Column{0} || qFuzzyCompare(sideFrom[edge.from], sideFrom[edge.to]),
                         relators);
        }
    }

    void aLargerGroupIsItsPolyhedron()
    {
        const CosetGraph graph = graphOf(finished(group("a, b", "a^5, b^2, (ab)^3"), {}));
        QCOMPARE(graph.edges.size(), 90);
        const Places places = GraphLayout().place(graph);
        std::vector<double> radii;
        std::vector<double> lengths;
        for (const Point &place : places)
            radii.push_back(place.length());
        for (const CosetGraph::Edge &edge : graph.edges)
            lengths.push_back((places[graph.indexOf(edge.from)] - places[graph.indexOf(edge.to)]).length());
        QVERIFY(spreadOf(radii) < 1.05);
        QVERIFY(spreadOf(lengths) < 1.6);

        const auto seen = [&](std::size_t vertex) { return places[vertex].inPerspective(radiusOf(places)); };
        for (std::size_t a = 0; a < places.size(); ++a) {
            for (std::size_t b = 0; b < a; ++b)
                QVERIFY(std::hypot(seen(a).x - seen(b).x, seen(a).y - seen(b).y) > 0.4);
        }
    }

    void theLayoutIsCalmFromStepToStep()
    {
        GraphLayout layout;
        const std::vector<double> calm =
            movesOf([&](const CosetGraph &graph) { return layout.place(graph); });
        const std::vector<double> afresh =
            movesOf([](const CosetGraph &graph) { return GraphLayout().place(graph); });
        QVERIFY(*std::max_element(calm.begin(), calm.end()) < 1);
        QVERIFY(4 * std::reduce(calm.begin(), calm.end()) < std::reduce(afresh.begin(), afresh.end()));
    }

    void everyStepOfARandomRunHasASoundGraph()
    {
        TestRandom random(3);
        for (int round = 0; round < 40; ++round) {
            const Presentation presentation = randomPresentation(random);
            const Options options = randomOptions(random);
            Enumerator run(makeScheme(presentation, options.order), options);
            GraphLayout layout;
            for (int steps = 0; steps < 40 && run.status() == Status::Running; ++steps) {
                run.run(run.step() + 1);
                const CosetGraph graph = graphOf(run);
                for (const CosetGraph::Edge &edge : graph.edges)
                    VERIFY_FOR(std::max(graph.indexOf(edge.from), graph.indexOf(edge.to)) <
                                   graph.vertices.size(),
                               presentation);
                for (const Point &place : layout.place(graph))
                    VERIFY_FOR(std::isfinite(place.length()), presentation);
            }
        }
    }

    void aLargeGraphShowsANeighbourhood()
    {
        const CosetGraph graph = graphOf(finished(example("t04-psl2-11").presentation, {}), Coset{400});
        QCOMPARE(graph.centre, Coset{400});
        QVERIFY(graph.indexOf(Coset{400}) < graph.vertices.size());
        QVERIFY(graph.vertices.size() > 4 && graph.vertices.size() <= CosetGraph::mostInNeighbourhood);
    }

    void dotKeepsATitleAsText()
    {
        Presentation presentation = group("a, b", "a^3, b^2, abab");
        presentation.title = "x\"; evil [\\N";
        const Enumerator run = finished(presentation, {});
        const QString dot =
            QString::fromStdString(writeDot(graphOf(run), run.scheme(), {"#111111", "#222222"}));
        VERIFY_CONTAINS(dot, "x\\\"; evil [\\\\N");
        QCOMPARE(dot.count("->"), 9);
        VERIFY_CONTAINS(dot, "dir=none");
    }
};

QTEST_APPLESS_MAIN(GraphTest)
#include "tst_graph.moc"
