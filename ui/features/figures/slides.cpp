#include "ui/features/figures/slides.h"

#include "core/driver/runner.h"
#include "core/words/typography.h"
#include "ui/model/explanation.h"
#include "ui/views/graph/graphpainter.h"
#include "ui/views/table/tablerequests.h"

#include <fmt/format.h>

namespace cosetscope::ui {
namespace {

constexpr std::size_t mostColumnsOnASlide = 24;

bool isFinding(const Slide &slide)
{
    return slide.episode && (slide.episode->kind == Episode::Kind::Deduction ||
                             slide.episode->kind == Episode::Kind::Coincidence);
}

class SlideMaker {
public:
    SlideMaker(std::size_t mostPlaces, const Deadline &deadline)
        : m_mostPlaces(mostPlaces), m_deadline(deadline)
    {
    }

    /// A long way to a task's goal is shown by its two ends.
    void add(const Page &page, std::size_t index)
    {
        constexpr Count mostStepsOfTask = 12;
        const std::size_t first = m_slides.size();
        goTo(page.start, page);
        const Step from = step();
        const bool isDemonstration = page.kind == PageKind::Demonstration;
        if (isDemonstration && number(page.run.end) > 2 * mostSlides)
            refuseLength();
        Slide opening = slideHere(index);
        if (page.quiz && (isFinding(opening) || opening.frame.status == Status::Complete)) {
            opening.episode.reset();
            opening.narration = {};
        }
        opening.beginsPage = true;
        m_slides.push_back(std::move(opening));

        const Step to = isDemonstration ? page.run.end : meetGoal(page);
        const bool showsAll = isDemonstration || (to > from && stepsBetween(from, to) <= mostStepsOfTask);
        for (Step next = from + 1; showsAll && next <= to; next = next + 1)
            addStep(next, index);
        if (page.kind == PageKind::Task && m_slides.size() == first + 1)
            m_slides.push_back(slideHere(index));
        if (m_slides.size() > mostSlides)
            refuseLength();
        m_slides.back().endsPage = true;
        const std::span slides = std::span(m_slides).subspan(first);
        Count rows = page.kind == PageKind::Demonstration ? 0 : 7;
        for (const Slide &slide : slides)
            rows = std::max(rows, slide.frame.rowCount);
        // The type is chosen once for the page.
        for (Slide &slide : slides)
            slide.frame.answers.set<RowsToComeRequest>(rows);
    }

    std::vector<Slide> take() { return std::move(m_slides); }

private:
    [[noreturn]] static void refuseLength()
    {
        throw std::runtime_error(fmt::format("slides and web pages hold {} at most; choose a shorter run",
                                             counted(mostSlides, "step")));
    }

    Step step() const { return m_runner.timeline().step(); }

    void settle()
    {
        for (; !m_runner.isIdle(); m_runner.work())
            m_deadline.check();
    }

    void load(const Position &position, const Page &page)
    {
        const Scheme scheme(position.presentation, position.options.order);
        if (scheme.columnCount() > mostColumnsOnASlide)
            throw std::runtime_error(fmt::format("a slide has room for {} columns", mostColumnsOnASlide));
        std::size_t places = 0;
        for (const std::span words : {scheme.subgroup(), scheme.relators()}) {
            for (const Path &word : words)
                places += word.length + 1;
        }
        m_requests = {};
        m_requests.set(places <= m_mostPlaces ? std::optional(RelatorRequest()) : std::nullopt);
        m_requests.set(page.target == Target::Powers ? std::optional(PowersRequest()) : std::nullopt);
        m_requests.set(std::optional(EpisodesRequest()));
        m_requests.set(std::optional(HeldRowsRequest()));
        m_runner.setViewport({Coset::Subgroup, 23});
        Experiment experiment{position.presentation, position.options};
        if (!page.run.moves.empty())
            experiment.branches = {page.run};
        m_runner.load(experiment);
        settle();
    }

    void goTo(const Position &position, const Page &page)
    {
        load(position, page);
        if (page.kind != PageKind::Task || !position.options.byHand)
            m_runner.seek(position.step);
        settle();
        define(position.definitions);
    }

    void define(const std::vector<Cell> &cells)
    {
        for (const Cell cell : cells) {
            m_runner.define(cell);
            settle();
        }
    }

    Step meetGoal(const Page &page)
    {
        if (const auto *reach = std::get_if<goal::Reach>(&page.goal))
            m_runner.seek(reach->step);
        else if (const auto *definition = std::get_if<goal::Define>(&page.goal))
            define({definition->cell});
        else if (const auto *beat = std::get_if<goal::Beat>(&page.goal))
            define(beat->solution);
        else if (const auto *choose = std::get_if<goal::Choose>(&page.goal))
            load({{}, page.start.presentation, choose->options, {}}, page);
        settle();
        return step();
    }

    /// Waiting for a definition by hand, and taking over from the strategy, change nothing in the tables.
    static bool showsNothingNew(const Frame &frame)
    {
        return frame.step == Step::Start || frame.status == Status::Waiting ||
               (!frame.events.empty() && std::holds_alternative<event::OptionsChanged>(frame.events.back()));
    }

    Slide slideHere(std::size_t page)
    {
        constexpr Count mostVertices = 36;
        m_requests.set(m_runner.timeline().enumerator().counters().active <= mostVertices
                           ? std::optional(GraphRequest())
                           : std::nullopt);
        m_runner.setRequests(m_requests);
        settle();
        Slide slide{page, false, false, m_runner.frame()};
        const Frame &frame = slide.frame;
        if (showsNothingNew(frame)) {
            slide.narration = {Topic::Housekeeping, "The coset table",
                               "The entry in row c, column x, is the coset c·x. Coset 1 is the subgroup H."};
        } else if (const std::vector<Episode> &episodes = frame.answers.to<EpisodesRequest>();
                   !episodes.empty()) {
            slide.episode = episodes.back();
            slide.episode->before.reset();
            slide.narration = slide.episode->narration;
            slide.narration.sentence += slide.episode->lineRemark;
            const std::optional<PowersView> &powers = frame.answers.to<PowersRequest>();
            if (const std::string more = powers && powers->remarks.contains(frame.step)
                                             ? powers->remarks.at(frame.step)
                                             : slide.episode->meaning;
                !more.empty())
                slide.narration.sentence += ' ' + more;
        }
        slide.frame.answers.set<EpisodesRequest>({});
        return slide;
    }

    void addStep(Step next, std::size_t page)
    {
        m_runner.seek(next - 1);
        settle();
        const std::shared_ptr<const Exercise> exercise = nextExercise(m_runner.timeline().enumerator());
        m_runner.seek(next);
        settle();
        Slide slide = slideHere(page);
        if (showsNothingNew(slide.frame))
            return;
        if (isFinding(slide) && exercise != nullptr) {
            for (const Finding &finding : findingsIn(*exercise))
                m_slides.back().forced.push_back(finding.claim);
        }
        m_slides.push_back(std::move(slide));
    }

    std::size_t m_mostPlaces;
    Deadline m_deadline;
    Runner m_runner;
    Requests m_requests;
    std::vector<Slide> m_slides;
};

} // namespace

std::vector<Slide> slidesOf(const Lesson &lesson, std::size_t mostPlaces, const Deadline &deadline)
{
    SlideMaker maker(mostPlaces, deadline);
    for (std::size_t page = 0; page < lesson.pages.size(); ++page)
        maker.add(lesson.pages[page], page);
    return maker.take();
}

std::string remarkOnWhatIsMissing(const Page &page)
{
    constexpr std::array shown{Target::Table,    Target::Presentation, Target::Story,   Target::Graph,
                               Target::Relators, Target::Preferred,    Target::Counts,  Target::Step,
                               Target::End,      Target::Powers,       Target::Strategy};
    if (std::ranges::count(shown, page.target) > 0)
        return {};
    return fmt::format("“{}” is only in the program.", nameOf(targetNames, page.target).label);
}

} // namespace cosetscope::ui
