#include "ui/views/proof/gluingscene.h"

#include "ui/kit/track.h"

#include <QLineF>

namespace cosetscope::ui {
namespace {

constexpr std::size_t uncancelled = SIZE_MAX;

/// For each letter of a cyclic word, the place of the letter that cancels it.
std::vector<std::size_t> partnersIn(const Word &word)
{
    std::vector<std::size_t> partners(word.size(), uncancelled);
    std::vector<std::size_t> left;
    const auto cancel = [&](std::size_t one, std::size_t other) {
        if (word[one] != word[other].inverse())
            return false;
        partners[one] = other;
        partners[other] = one;
        return true;
    };
    for (std::size_t place = 0; place < word.size(); ++place) {
        if (!left.empty() && cancel(left.back(), place))
            left.pop_back();
        else
            left.push_back(place);
    }
    for (std::size_t i = 0; 2 * i + 1 < left.size() && cancel(left[i], left[left.size() - 1 - i]);)
        ++i;
    return partners;
}

using Route = GluingScene::Route;

/// The stretch of a curve that falls to one of several arrows. All have equally many points, so that one can
/// be turned into another point by point.
QPolygonF stretchOf(const Route &curve, std::size_t place = 0, std::size_t count = 1)
{
    constexpr int segments = 32;
    QPolygonF path;
    for (int i = 0; i <= segments; ++i)
        path << curve((static_cast<double>(place) + static_cast<double>(i) / segments) /
                      static_cast<double>(count));
    return path;
}

/// A share of a track, about a point that is so far round it. Both are fractions of its length.
Route arcOf(const QRectF &box, double middle, double share)
{
    return
        [=, track = Track(box)](double t) { return track.at((middle + (t - 0.5) * share) * track.length()); };
}

Route chordOf(const QLineF &line)
{
    return [line](double t) { return line.pointAt(t); };
}

/// A loop of a few arrows is a circle, and a longer one spreads over its box.
QRectF boxForLoop(QRectF box, std::size_t arrows, double pitch)
{
    const QPointF centre = box.center();
    const double straight = (1.9 * pitch * static_cast<double>(arrows) - std::numbers::pi * box.height()) / 2;
    box.setWidth(std::min(box.width(), box.height() + std::max(straight, 0.0)));
    box.moveCenter(centre);
    return box;
}

double shareOf(std::size_t some, std::size_t others)
{
    return static_cast<double>(some) / static_cast<double>(std::max<std::size_t>(some + others, 1));
}

/// How far a phase of the motion has got. It starts and ends gently.
double phaseAt(double progress, double start, double end)
{
    const double t = std::clamp((progress - start) / (end - start), 0.0, 1.0);
    return t * t * (3 - 2 * t);
}

constexpr double leftEnd = 0;
constexpr double rightEnd = 0.5;

} // namespace

GluingScene::GluingScene(const proofs::Gluing &gluing, const Room &room)
{
    // A run keeps equally many letters at each end, so its length is odd.
    std::size_t longestRun = 41;
    for (abridge(gluing, longestRun); longestRun > 1 && !fits(room);)
        abridge(gluing, longestRun -= 2);
    placeApart(room);
    placeGlued(room);
    placeFolded(room);
}

/// A run is a stretch of one piece whose letters share their fate. The middle of a long run becomes one
/// arrow. Two runs that cancel are equally long, so they still match afterwards.
void GluingScene::abridge(const proofs::Gluing &gluing, std::size_t longestRun)
{
    m_parts.clear();
    const auto addRun = [&](const Word &word, std::size_t start, std::size_t length, Piece piece, int fold) {
        const std::size_t kept = length <= longestRun ? length : longestRun / 2;
        for (std::size_t i = 0; i < length;) {
            const std::size_t letters = i == kept ? length - 2 * kept : 1;
            m_parts.push_back({{piece, word[start + i], letters}, fold});
            i += letters;
        }
    };
    Word outline = gluing.rightRest;
    append(outline, gluing.leftRest);
    const std::vector<std::size_t> partners = partnersIn(outline);
    const std::size_t size = outline.size();
    const std::size_t border = gluing.rightRest.size();
    const auto first =
        static_cast<std::size_t>(std::find(partners.begin(), partners.end(), uncancelled) - partners.begin());
    const auto turnOf = [&](std::size_t place) { return (place + size - first) % size; };
    const auto continuesRun = [&](std::size_t place) {
        if (place == size || place == border)
            return false;
        const std::size_t before = partners[place - 1];
        return before == uncancelled
                   ? partners[place] == uncancelled
                   : before != 0 && before != border && partners[place] == before - 1 && before != place;
    };
    for (std::size_t start = 0; start < size;) {
        std::size_t length = 1;
        while (continuesRun(start + length))
            ++length;
        addRun(outline, start, length, start < border ? Piece::RightRest : Piece::LeftRest,
               partners[start] == uncancelled            ? 0
               : turnOf(partners[start]) > turnOf(start) ? 1
                                                         : -1);
        start += length;
    }
    addRun(gluing.shared, 0, gluing.shared.size(), Piece::Shared, 0);
    addRun(inverse(gluing.shared), 0, gluing.shared.size(), Piece::SharedBackwards, 0);
}

std::size_t GluingScene::countOf(Piece piece) const
{
    return static_cast<std::size_t>(
        std::ranges::count(m_parts, piece, [](const Part &part) { return part.arrow.piece; }));
}

bool GluingScene::fits(const Room &room) const
{
    const auto holds = [&](double length, std::size_t arrows) {
        return static_cast<double>(arrows) * room.pitch <= length;
    };
    const std::size_t shared = countOf(Piece::Shared);
    const std::size_t left = countOf(Piece::LeftRest);
    const std::size_t right = countOf(Piece::RightRest);
    return holds(Track(room.left).length(), shared + left) &&
           holds(Track(room.right).length(), shared + right) &&
           holds(Track(room.outline).length(), left + right) && holds(1.5 * room.outline.height(), shared);
}

void GluingScene::lay(Piece piece, Stage stage, const Route &curve)
{
    const std::size_t count = countOf(piece);
    std::size_t place = 0;
    for (Part &part : m_parts) {
        if (part.arrow.piece == piece)
            part.paths.at(stage) = stretchOf(curve, place++, count);
    }
}

/// The two copies of the shared piece face each other.
void GluingScene::placeApart(const Room &room)
{
    const std::size_t shared = countOf(Piece::Shared);
    const auto place = [&](const QRectF &space, Piece copy, Piece rest, double facing) {
        const QRectF box = boxForLoop(space, shared + countOf(rest), room.pitch);
        const double share = shareOf(shared, countOf(rest));
        lay(copy, Apart, arcOf(box, facing, share));
        lay(rest, Apart, arcOf(box, facing + 0.5, 1 - share));
    };
    place(room.left, Piece::Shared, Piece::LeftRest, rightEnd);
    place(room.right, Piece::SharedBackwards, Piece::RightRest, leftEnd);
}

void GluingScene::placeGlued(const Room &room)
{
    const std::size_t left = countOf(Piece::LeftRest);
    const std::size_t right = countOf(Piece::RightRest);
    if (countOf(Piece::Shared) == 0) {
        // The loops only meet at a corner.
        QRectF half = room.outline;
        half.setWidth(half.width() / 2);
        half = boxForLoop(half, std::max(left, right), room.pitch);
        half.moveRight(room.outline.center().x());
        lay(Piece::LeftRest, Glued, arcOf(half, leftEnd, 1));
        lay(Piece::RightRest, Glued, arcOf(half.translated(half.width(), 0), rightEnd, 1));
        return;
    }
    const QRectF box = boxForLoop(room.outline, left + right + 4, room.pitch);
    const bool isWhole = left == 0 || right == 0;
    const double share = isWhole ? shareOf(left, right) : std::clamp(shareOf(left, right), 0.3, 0.7);
    const Route leftArc = arcOf(box, leftEnd, share);
    lay(Piece::LeftRest, Glued, leftArc);
    lay(Piece::RightRest, Glued, arcOf(box, rightEnd, 1 - share));
    Route shared = chordOf({leftArc(1), leftArc(0)});
    if (isWhole) {
        // One loop is shared all the way round, so it fills a hole in the other.
        QRectF hole(0, 0, 0.7 * box.height(), 0.7 * box.height());
        hole.moveCenter(box.center());
        right == 0 ? hole.moveRight(box.right()) : hole.moveLeft(box.left());
        shared = right == 0 ? arcOf(hole, leftEnd, -1) : arcOf(hole, rightEnd, 1);
    }
    lay(Piece::Shared, Glued, shared);
    lay(Piece::SharedBackwards, Glued, [&](double t) { return shared(1 - t); });
}

/// The letters that last go evenly round the loop. Those that cancel are zipped into spurs inside it, which
/// then shrink to nothing.
void GluingScene::placeFolded(const Room &room)
{
    std::vector<Part *> outline;
    std::size_t lasting = 0;
    std::size_t lastingOfRight = 0;
    for (Part &part : m_parts) {
        if (part.arrow.isShared()) {
            part.paths[Folded] = part.paths[Done] = part.paths[Glued];
            continue;
        }
        outline.push_back(&part);
        lasting += part.fold == 0 ? 1 : 0;
        lastingOfRight += part.fold == 0 && part.arrow.piece == Piece::RightRest ? 1 : 0;
    }
    std::rotate(outline.begin(), std::ranges::find(outline, 0, &Part::fold), outline.end());
    int depth = 0;
    int deepest = 1;
    for (const Part *part : outline)
        deepest = std::max(deepest, depth += part->fold);

    const QRectF box = boxForLoop(room.outline, lasting, room.pitch);
    const Track track(box);
    const double spur = std::min(1.6 * room.pitch, 0.45 * box.height() / deepest);
    const double stride = track.length() / static_cast<double>(std::max<std::size_t>(lasting, 1));
    double distance = (rightEnd - shareOf(lastingOfRight, lasting - lastingOfRight) / 2) * track.length();
    for (Part *part : outline) {
        if (part->fold == 0) {
            part->paths[Folded] = part->paths[Done] =
                stretchOf([&](double t) { return track.at(distance + t * stride); });
            distance += stride;
        } else {
            part->paths[Folded] =
                stretchOf([&](double t) { return track.at(distance, (depth + t * part->fold) * spur); });
            part->paths[Done] = stretchOf([&](double) { return track.at(distance); });
            depth += part->fold;
        }
    }
}

std::vector<GluingScene::Arrow> GluingScene::at(double progress) const
{
    const bool cancels = std::ranges::any_of(m_parts, [](const Part &part) { return part.fold != 0; });
    const double joined = phaseAt(progress, 0, 0.35);
    const double faded = phaseAt(progress, 0.45, 0.62);
    const double folded = phaseAt(progress, 0.62, cancels ? 0.82 : 1);
    const double gone = phaseAt(progress, 0.86, 1);
    std::vector<Arrow> arrows;
    for (const Part &part : m_parts) {
        Arrow arrow = part.arrow;
        arrow.opacity = arrow.isShared() ? 1 - faded : part.fold != 0 ? 1 - gone : 1;
        if (arrow.opacity <= 0)
            continue;
        arrow.path = part.paths[Apart];
        for (const auto &[stage, share] : {std::pair(Glued, joined), {Folded, folded}, {Done, gone}}) {
            for (qsizetype i = 0; i < arrow.path.size(); ++i)
                arrow.path[i] += (part.paths.at(stage)[i] - arrow.path[i]) * share;
        }
        arrows.push_back(std::move(arrow));
    }
    return arrows;
}

} // namespace cosetscope::ui
