#include "core/notations/detail/functionnames.h"

#include <algorithm>
#include <map>

namespace cosetscope::detail {
namespace {

const std::map<Effect, std::u32string_view> &namesByEffect()
{
    static const std::map<Effect, std::u32string_view> names{
        {Effect::Reports,
         U"Print PrintTo AppendTo PrintObj PrintArray PrintFormatted Display View ViewObj Info Assert Error "
         U"String ViewString PrintString StringFormatted Sprint Sprintf LogTo SetName Name SetInfoLevel "
         U"SetVerbose LoadPackage Runtime Cputime Size Order Length Number Exponent AbelianInvariants "
         U"AbelianQuotientInvariants AQInvariants StructureDescription GroupName IdGroup IdSmallGroup "
         U"IdentifyGroup NrConjugacyClasses NumberOfGenerators Ngens Position PositionProperty Positions "
         U"ForAll "
         U"ForAny ExponentSumWord ExponentSum ExponentSums NumberSyllables LetterRepAssocWord ExtRepOfObj "
         U"Eltseq "
         U"ElementToSequence NilpotencyClassOfGroup DerivedLength FactoredOrder TzPrint TzPrintRelators Type "
         U"print printf println pprint show display assert error format str repr string latex len length "
         U"type "
         U"isinstance any all count write join order cardinality ngens number_of_generators rank describe "
         U"abelian_invariants structure_description exponent_sum Tietze contains equals time info debug "
         U"index "
         U"IsomorphismPermGroup IsomorphismPcGroup as_permutation_group CharacterTable"},
        {Effect::Maps, U"GroupHomomorphismByImages GroupHomomorphismByImagesNC GroupGeneralMappingByImages "
                       U"Image Images ImageElm "
                       U"ImagesRepresentative IsomorphismGroups hom iso homomorphism image isomorphism"},
        {Effect::GivesWords,
         U"Elements AsList AsSet AsSSortedList Enumerator Random PseudoRandom Representative "
         U"GeneratorsOfGroup "
         U"FreeGeneratorsOfFpGroup RelatorsOfFpGroup Generators Relations MinimalGeneratingSet "
         U"SmallGeneratingSet One Id Identity elements random random_element rand gens gen generators "
         U"relators "
         U"relations list collect one"},
        {Effect::Derives,
         U"List Set SSortedList SortedList Filtered Concatenation Union Intersection Difference Reversed "
         U"ShallowCopy StructuralCopy Immutable Flat Compacted DuplicateFreeList Unique Collected Sum "
         U"Product "
         U"Combinations Arrangements Tuples Cartesian ListX Perform Comm LeftNormedComm Commutator Inverse "
         U"LeftQuotient RightCoset Subword MappedWord UnderlyingElement ElementOfFpGroup FamilyObj LHS RHS "
         U"Setseq "
         U"Seqset "
         U"SetToSequence SequenceToSet tuple set frozenset sorted reversed enumerate zip map "
         U"filter range sum prod product combinations permutations chain copy deepcopy vcat inverse inv comm "
         U"commutator conjugate conj cyclic_reduction identity_cyclic_reduction subword int abs"},
        {Effect::Keeps, U"rec dict Dict IdFunc Maximum Minimum First Last MakeImmutable CallFuncList min max "
                        U"next iter first last "
                        U"get items keys values reduce"},
        {Effect::Changes,
         U"Add Append AddSet UniteSet RemoveSet SubtractSet IntersectSet Remove Unbind Apply Sort SortBy "
         U"StableSort Shuffle Include Exclude Insert Prune Reverse Rotate Undefine append extend insert "
         U"remove "
         U"pop clear sort reverse shuffle add discard update setdefault push! pushfirst! append! pop! "
         U"popfirst! "
         U"insert! deleteat! empty! filter! sort! reverse! unique!"},
        {Effect::Presents,
         U"AddRelation AddRelator DeleteRelation RemoveRelator ReplaceRelation AddGenerator DeleteGenerator "
         U"FpGroupPresentation FreeProduct DirectProduct SemidirectProduct free_product direct_product "
         U"semidirect_product"},
        {Effect::Loads, U"Read Reread EvalString BindGlobal UnbindGlobal ValueGlobal load iload attach "
                        U"include import eval exec "
                        U"execfile sage_eval globals locals vars setattr"},
        {Effect::Stops, U"exit quit QuitGap QUIT_GAP ForceQuitGap FORCE_QUIT_GAP"},
    };
    return names;
}

} // namespace

Effect effectOf(std::u32string_view name)
{
    static const auto effects = [] {
        std::map<std::u32string_view, Effect> table;
        for (const auto &[effect, names] : namesByEffect()) {
            for (std::size_t begin = 0, end = 0; begin < names.size(); begin = end + 1) {
                end = std::min(names.find(U' ', begin), names.size());
                table.emplace(names.substr(begin, end - begin), effect);
            }
        }
        return table;
    }();
    if (const auto found = effects.find(name); found != effects.end())
        return found->second;
    const bool isTest = name.starts_with(U"is_") ||
                        (name.size() > 2 && name.starts_with(U"Is") && name[2] >= U'A' && name[2] <= U'Z');
    return isTest ? Effect::Reports : Effect::Unknown;
}

} // namespace cosetscope::detail
