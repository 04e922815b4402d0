# Read this file into GAP, and its coset enumerations go through CosetScope's "fastest".
# "TCENUM := GAPTCENUM;" goes back. docs/gap.md says which of GAP's functions are affected.
#
# Programs are started with a list of arguments and never through a shell.

COSETSCOPE := rec(name := "CosetScope", windows := []);

# Starting a program takes longer than a small enumeration, so GAP's own enumerator first has this many cosets.
COSETSCOPE.smallLimit := 8000;
# A text such as "8G", or fail for the command line's default.
COSETSCOPE.maxMemory := fail;

# The programs are looked for where this file was installed with them, and then on the path.
COSETSCOPE.find := function(name)
    local file, folders;
    file := INPUT_FILENAME();
    folders := DirectoriesSystemPrograms();
    if IsExistingFile(file) = true then
        file := file{[1 .. Maximum(Concatenation([0], Positions(file, '/')))]};
        folders := Concatenation([Directory(Concatenation(file, "../../bin"))], folders);
    fi;
    return Filename(folders, name);
end;
COSETSCOPE.cli := COSETSCOPE.find("cosetscope-cli");
COSETSCOPE.window := COSETSCOPE.find("cosetscope");

COSETSCOPE.program := function(key)
    if COSETSCOPE.(key) = fail then
        ErrorNoReturn("CosetScope was not found; set COSETSCOPE.", key, " to the path of its program");
    fi;
    return COSETSCOPE.(key);
end;

COSETSCOPE.plainNames := generators -> List([1 .. Length(generators)], i -> Concatenation("x", String(i)));

# The text of a .pres file.
COSETSCOPE.text := function(generators, names, relators, subgroup)
    local numbers, spell, list;
    numbers := List(generators, generator -> LetterRepAssocWord(generator)[1]);
    spell := function(word)
        local parts;
        parts := ExtRepOfObj(word);
        return JoinStringsWithSeparator(List([1, 3 .. Length(parts) - 1],
            i -> Concatenation(names[Position(numbers, parts[i])], "^", String(parts[i + 1]))), "*");
    end;
    list := words -> JoinStringsWithSeparator(List(Filtered(words, word -> not IsOne(word)), spell), ", ");
    return Concatenation("generators: ", JoinStringsWithSeparator(names, ", "),
        "\nrelators: ", list(relators), "\nsubgroup: ", list(subgroup), "\n");
end;

# Whether the command line can read the presentation. docs/presentations.md has its limits.
COSETSCOPE.isWithinLimits := function(generators, words, text)
    return Length(generators) <= 10000 and Length(words) <= 200000 and Sum(words, Length) <= 2000000
        and Length(text) <= 8 * 2 ^ 20;
end;

# GAP takes 0 for no limit, and no table of ours has 2^31 rows.
COSETSCOPE.isLimit := limit -> limit > 0 and limit < 2 ^ 31;

# The standard coset table, from a file that "--export permutations-gap" wrote.
COSETSCOPE.tableIn := function(file)
    local permutations, index, column, table;
    permutations := ReadAsFunction(InputTextString(
        Concatenation("local perms, P;\n", StringFile(file), "\nreturn perms;\n")))();
    index := Maximum(1, LargestMovedPoint(permutations));
    column := p -> OnTuples([1 .. index], p);
    table := Concatenation(List(permutations, p -> [column(p), column(p ^ -1)]));
    # The export is in this standard already.
    if CosetTableStandard <> "lenlex" then
        StandardizeTable(table);
    fi;
    return table;
end;

# Runs a command on the presentation, with JSON as its report. Both functions are given a function that places
# a file in the command's folder: "arguments" gives the command's arguments, and "read" gives the outcome.
#
# Forked jobs run this at the same time, so each call has a folder of its own. Process must be given files:
# for a string it would use a temporary name that forked jobs inherit from their parent, and so share.
COSETSCOPE.call := function(text, arguments, read)
    local program, folder, file, all, input, output, status, outcome;
    program := COSETSCOPE.program("cli");
    folder := TmpDirectory();
    if folder = fail then
        ErrorNoReturn("CosetScope cannot make a temporary folder");
    fi;
    file := name -> Filename(Directory(folder), name);
    all := Concatenation(arguments(file), ["--json", "--quiet"]);
    if COSETSCOPE.maxMemory <> fail then
        Append(all, ["--max-memory", String(COSETSCOPE.maxMemory)]);
    fi;
    if FileString(file("group.pres"), text) <> Length(text) then
        RemoveDirectoryRecursively(folder);
        ErrorNoReturn("CosetScope cannot write to ", folder);
    fi;
    input := InputTextFile(file("group.pres"));
    output := OutputTextFile(file("report.json"), false);
    status := Process(DirectoryCurrent(), program, input, output, all);
    CloseStream(input);
    CloseStream(output);
    outcome := read(status = 0, file);
    RemoveDirectoryRecursively(folder);
    if not status in [0, 1] then
        ErrorNoReturn("CosetScope failed with exit status ", status);
    fi;
    return outcome;
end;

# Gives the table, or else the report that the command line printed.
COSETSCOPE.enumerate := function(text, limit)
    local arguments, read;
    arguments := function(file)
        local list;
        # Unlike a table, permutations are not written for a run that fails, where they could fill the disk.
        list := ["run", "-", "--strategy", "fastest",
            "--export", Concatenation("permutations-gap=", file("permutations.g"))];
        if COSETSCOPE.isLimit(limit) then
            Append(list, ["--max-cosets", String(limit)]);
        fi;
        return list;
    end;
    read := function(isFinished, file)
        if isFinished then
            return rec(table := COSETSCOPE.tableIn(file("permutations.g")));
        fi;
        return rec(report := StringFile(file("report.json")));
    end;
    return COSETSCOPE.call(text, arguments, read);
end;

# Size and other functions of GAP answer "fail" by asking again with a larger limit, for ever. So a failure
# that no limit can cure is remembered here under its text and memory limit, with its cause.
COSETSCOPE.failures := NewDictionary("", true);

# Gives "fail" for a remembered failure, since GAP may still succeed with another subgroup. If GAP keeps
# asking when it has no limit left to raise, the others have failed too, and an error ends its loop.
COSETSCOPE.failAgain := function(failure, limit)
    if not COSETSCOPE.isLimit(limit) then
        failure.repeats := failure.repeats + 1;
        if failure.repeats mod 10 = 0 then
            ErrorNoReturn(failure.cause, "; a larger limit cannot help");
        fi;
    fi;
    return fail;
end;

# Gives the table if GAP's own enumerator finds it at once, or else fail. Its time grows with the square of a
# relator's length, so it is not given long words.
COSETSCOPE.trySmall := function(generators, relators, subgroup, limit)
    local most;
    most := COSETSCOPE.smallLimit;
    if COSETSCOPE.isLimit(limit) then
        most := Minimum(most, limit);
    fi;
    if most < 100 or Sum(relators, Length) + Sum(subgroup, Length) > 1000 then
        return fail;
    fi;
    return GAPTCENUM.CosetTableFromGensAndRels(generators, relators, subgroup
        : max := most, silent := true, returntable := false);
end;

COSETSCOPE.CosetTableFromGensAndRels := function(generators, relators, subgroup)
    local table, text, limit, isSilent, key, failure, outcome, says, isInfinite, cause;
    limit := ValueOption("max");
    if limit = infinity then
        limit := 0;
    elif not IsInt(limit) then
        limit := CosetTableDefaultMaxLimit;
    fi;
    table := COSETSCOPE.trySmall(generators, relators, subgroup, limit);
    if table <> fail then
        return table;
    fi;
    text := COSETSCOPE.text(generators, COSETSCOPE.plainNames(generators), relators, subgroup);
    # Whoever asks for an unfinished table expects it in the form of GAP's own enumerator.
    if ValueOption("returntable") = true
        or not COSETSCOPE.isWithinLimits(generators, Concatenation(relators, subgroup), text) then
        return GAPTCENUM.CosetTableFromGensAndRels(generators, relators, subgroup : max := limit);
    fi;
    isSilent := ValueOption("silent") = true;
    key := Concatenation(text, String(COSETSCOPE.maxMemory));
    failure := LookupDictionary(COSETSCOPE.failures, key);
    if isSilent and failure <> fail then
        return COSETSCOPE.failAgain(failure, limit);
    fi;
    says := words -> PositionSublist(outcome.report, words) <> fail;
    repeat
        outcome := COSETSCOPE.enumerate(text, limit);
        if IsBound(outcome.table) then
            return outcome.table;
        elif says("\"reason\":\"interrupted\"") then
            ErrorNoReturn("the coset enumeration was interrupted");
        fi;
        isInfinite := says("\"infinite\":true");
        if isInfinite then
            cause := "the index is infinite, as CosetScope has proved";
        else
            cause := "the coset enumeration does not finish within CosetScope's memory limit";
        fi;
        if isSilent then
            if isInfinite or not COSETSCOPE.isLimit(limit) then
                AddDictionary(COSETSCOPE.failures, key, rec(cause := cause, repeats := 0));
            fi;
            return fail;
        elif isInfinite or not says("\"reason\":\"max-cosets\"") then
            ErrorNoReturn(cause);
        fi;
        Error("the coset enumeration needs more than ", limit, " cosets; 'return;' tries twice as many");
        limit := 2 * limit;
    until false;
end;

TCENUM := COSETSCOPE;

# CosetScopeSize(G) finds the order of a finitely presented group through a subgroup, and tells GAP.
CosetScopeSize := function(G)
    local generators, report, start, order;
    if not IsFpGroup(G) then
        ErrorNoReturn("usage: CosetScopeSize(G), for a finitely presented G");
    fi;
    generators := FreeGeneratorsOfFpGroup(G);
    if HasSize(G) or IsEmpty(generators) then
        return Size(G);
    fi;
    report := COSETSCOPE.call(
        COSETSCOPE.text(generators, COSETSCOPE.plainNames(generators), RelatorsOfFpGroup(G), []),
        file -> ["describe", "-"], {isFinished, file} -> StringFile(file("report.json")));
    start := PositionSublist(report, "\"order\":\"");
    if start <> fail then
        start := start + Length("\"order\":\"");
        order := Int(report{[start .. Position(report, '"', start) - 1]});
    elif PositionSublist(report, "\"infinite\":true") <> fail then
        order := infinity;
    else
        ErrorNoReturn("CosetScope did not find the order within its memory limit, or was interrupted");
    fi;
    SetSize(G, order);
    return order;
end;

# CosetScope(G) or CosetScope(G, H) opens the window on a finitely presented group, and returns at once.
CosetScope := function(G, rest...)
    local generators, names, subgroup, isPlain, file;
    if not IsFpGroup(G) or Length(rest) > 1
        or not ForAll(rest, H -> IsSubgroupFpGroup(H) and IsIdenticalObj(FamilyObj(H), FamilyObj(G))) then
        ErrorNoReturn("usage: CosetScope(G) or CosetScope(G, H), for a finitely presented G and a subgroup H");
    fi;
    generators := FreeGeneratorsOfFpGroup(G);
    subgroup := Concatenation(List(rest, H -> List(GeneratorsOfGroup(H), UnderlyingElement)));
    # A name is kept only if it is a small letter and digits, which can be read in no other way.
    names := List(generators, String);
    isPlain := name -> Length(name) in [1 .. 9] and IsLowerAlphaChar(name[1])
        and ForAll(name{[2 .. Length(name)]}, IsDigitChar);
    if not ForAll(names, isPlain) or not IsDuplicateFree(names) then
        names := COSETSCOPE.plainNames(generators);
    fi;
    file := Filename(DirectoryTemporary(),
        Concatenation("group", String(Length(COSETSCOPE.windows) + 1), ".pres"));
    FileString(file, COSETSCOPE.text(generators, names, RelatorsOfFpGroup(G), subgroup));
    Add(COSETSCOPE.windows, InputOutputLocalProcess(DirectoryCurrent(), COSETSCOPE.program("window"), [file]));
end;
