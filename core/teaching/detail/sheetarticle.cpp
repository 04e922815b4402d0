#include "core/teaching/detail/sheet.h"

namespace cosetscope::detail {
namespace {

Article::Table::Line lineOf(const Sheet::Grid &grid, const Sheet::Grid::Row &row)
{
    Article::Table::Line line = row.cells;
    if (grid.kind != Sheet::Grid::Kind::Trace)
        return line;
    for (std::size_t column = 1; column < line.size(); column += 2) {
        if (!line[column].empty())
            line[column] = {"(" + line[column].front().text + ")"};
    }
    line.push_back({row.isDead ? "dead" : ""});
    return line;
}

void addGrids(Article &article, const Sheet::Grids &grids)
{
    for (const Sheet::Grid &grid : grids) {
        const bool isList = grid.kind == Sheet::Grid::Kind::List;
        if (!grid.caption.empty())
            article.blocks.emplace_back(Article::Paragraph{grid.caption});
        // A list was cut only so that its pieces could stand side by side.
        if (!isList || &grid == &grids.front())
            article.blocks.emplace_back(Article::Table{grid.head, {}, isList});
        auto &table = std::get<Article::Table>(article.blocks.back());
        for (const Sheet::Grid::Row &row : grid.rows)
            table.header.resize(table.lines.emplace_back(lineOf(grid, row)).size());
    }
}

} // namespace

Article asArticle(const Sheet &sheet)
{
    Article article{sheet.title};
    for (const auto &block : sheet.blocks) {
        if (const auto *heading = std::get_if<Article::Heading>(&block))
            article.blocks.emplace_back(*heading);
        else if (const auto *paragraph = std::get_if<Article::Paragraph>(&block))
            article.blocks.emplace_back(*paragraph);
        else if (const auto *part = std::get_if<Sheet::Part>(&block))
            article.blocks.emplace_back(Article::Heading{part->title});
        else
            addGrids(article, std::get<Sheet::Grids>(block));
    }
    return article;
}

} // namespace cosetscope::detail
