#include "core/collapse/mapcolours.h"

#include <cmath>

namespace cosetscope {
namespace {

/// How many of the latest deaths are highlighted. In a collapse they are the later part of it so far. Between
/// collapses, they show where small collapses have been lately.
Count recentDeathsAt(const MapMoment &moment)
{
    constexpr Count fewest = 8;
    const Count deaths = moment.collapseDeaths;
    const Count aliveBefore = moment.now.total - moment.now.deaths + deaths;
    const Count front = std::max(std::min(deaths * 4 / 5, aliveBefore * 2 / 5), std::min(deaths, fewest));
    return moment.isFinished ? 0 : std::max(front, deaths > fewest ? 0 : moment.now.deaths / 100);
}

} // namespace

MapColours::MapColours(const MapScene &scene)
    : m_scene(scene), m_now(scene.moment.now), m_end(scene.moment.lineage.end()),
      m_knowsSurvivors(scene.moment.knowsSurvivors), m_recent(recentDeathsAt(scene.moment)),
      m_heat(shadesOf(scene.palette.heat)), m_time(shadesOf(scene.palette.time))
{
}

MapColours::Shades MapColours::shadesOf(const MapPalette::Ramp &ramp)
{
    Shades all{};
    for (std::size_t index = 0; index < shades; ++index) {
        const std::size_t along = index * (ramp.size() - 1);
        const auto share = static_cast<Rgb>(along % shades);
        for (const int shift : {0, 8, 16}) {
            const Rgb from = (ramp[along / shades] >> shift) & 0xff;
            const Rgb to = (ramp[along / shades + 1] >> shift) & 0xff;
            all[index] |= (from * (Rgb{shades} - share) + to * share) / Rgb{shades} << shift;
        }
    }
    return all;
}

MapColours::Shade MapColours::shadeOf(Serial serial, const Place &place) const
{
    // Cosets that died in earlier collapses show only where there is nothing else.
    constexpr std::uint32_t faint = 1;
    constexpr std::uint32_t plain = 12;
    constexpr std::uint32_t strong = 24;
    const MapPalette &palette = m_scene.palette;
    const Life life = lifeOf(serial, place);
    const auto along = [](const Shades &ramp, float share) {
        return ramp[std::min(static_cast<std::size_t>(share * shades), shades - 1)];
    };
    const auto shareOf = [](Count part, Count whole) {
        return static_cast<float>(part) / static_cast<float>(whole);
    };
    if (life == Life::Unborn)
        return {palette.unborn, faint};
    switch (m_scene.colouring) {
    case Colouring::Definition:
        return {along(m_time, std::sqrt(shareOf(number(serial), m_end.total))), plain};
    case Colouring::Death:
        return {life >= Life::JustDied ? along(m_time, shareOf(place.death, m_end.deaths)) : palette.other,
                plain};
    case Colouring::Needed: return {palette.other, plain};
    case Colouring::State: break;
    }
    if (life < Life::JustDied)
        return {life == Life::Alive ? palette.alive : palette.survivor, life == Life::Alive ? plain : strong};
    // Nearly all of a finished map is dead, so it tells when each coset died. The ramp's start is too
    // like a survivor.
    if (m_scene.moment.isFinished)
        return {along(m_time, 0.25F + 0.75F * shareOf(place.death, m_end.deaths)), plain};
    const Count age = m_now.deaths - place.death;
    if (life == Life::JustDied)
        return {along(m_heat, shareOf(age, m_recent)), age < m_scene.moment.collapseDeaths ? strong : plain};
    return {palette.dead, age < m_scene.moment.collapseDeaths ? plain : faint};
}

} // namespace cosetscope
