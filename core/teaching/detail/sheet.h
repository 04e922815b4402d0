#pragma once

#include "core/history/experiment.h"
#include "core/history/timeline.h"
#include "core/teaching/lesson.h"
#include "core/words/article.h"

namespace cosetscope::detail {

/// A page or a few, set as in a textbook. Unlike an article, it has small tables that stand side by side.
struct Sheet {
    /// A table that is never split across pages. A longer or wider table is cut into several grids.
    struct Grid {
        enum class Kind : std::uint8_t {
            Cosets, ///< ruled under the head and after the first column
            Trace,  ///< cosets in the even columns; in the odd ones, letters above and deductions' numbers
                    ///< below
            List,   ///< text, set to the left
        };
        struct Row {
            std::vector<Sentence> cells;
            bool isDead = false;
        };

        Kind kind = Kind::Cosets;
        Sentence caption = {};
        std::vector<Sentence> head = {};
        std::vector<Row> rows = {};
        /// Whether it is ruled, with room to write in.
        bool isBlank = false;
    };
    /// Grids that flow across the page like words.
    using Grids = std::vector<Grid>;
    /// Ruled lines to write on, each after its label.
    struct Blanks {
        std::vector<Sentence> labels;
    };

    /// The title of an exercise. All but the first begin a new page.
    struct Part {
        std::string title;
        bool beginsPage = false;
    };

    std::string title;
    std::vector<std::variant<Article::Heading, Article::Paragraph, Grids, Blanks, Part>> blocks = {};
    /// What stands on the line for the student's name. Without it, there is no such line.
    std::optional<std::string> student = "";
};

/// The working of a run up to a step, and its result if it has one. The timeline stands at its start. If the
/// record is of a student's own tables, the sheet has those in place of the run's. Throws std::runtime_error,
/// with the cause, if the run is too large.
Sheet sheetToHandIn(Timeline timeline, const PracticeRecord &record = {}, Step until = Step::Never,
                    const std::string &student = {});
/// The same for a lecturer to hand out. It takes longer runs, for which it leaves the relator tables out.
/// Throws Stopped too.
Sheet solutionSheet(Timeline timeline, const Deadline &deadline);
/// The sheet to hand in, left blank, with more rows than the textbook strategy needs. If that is too many, it
/// goes by the run's own strategy.
Sheet worksheet(const SharedScheme &ofRun, Options options, const std::string &student = {});
/// The same two for the exercises of a lesson, each with the lecturer's words.
Sheet worksheet(const Lesson &lesson, const std::string &student, const Deadline &deadline);
Sheet solutionSheet(const Lesson &lesson, const Deadline &deadline);

/// A whole file, for pdfLaTeX or any later engine.
std::string asLatex(const Sheet &sheet);
/// A filled sheet, with its tables one below another.
Article asArticle(const Sheet &sheet);

} // namespace cosetscope::detail
