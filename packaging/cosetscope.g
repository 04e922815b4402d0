# Read this file into GAP, and its coset enumerations go through CosetScope's "fastest".
# "TCENUM := GAPTCENUM;" goes back. docs/gap.md says which of GAP's functions are affected.
#
# Programs are started with a list of arguments and never through a shell.

COSETSCOPE := rec(name := "CosetScope", windows := []);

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
COSETSCOPE.folder := DirectoryTemporary();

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

# Gives the table, or else the report that the command line printed.
COSETSCOPE.enumerate := function(text, limit)
    local file, arguments, report, status, table;
    file := Filename(COSETSCOPE.folder, "table.g");
    arguments := ["run", "-", "--strategy", "fastest", "--json", "--quiet",
        "--export", Concatenation("table-gap=", file)];
    if limit > 0 and limit < 2 ^ 31 then
        Append(arguments, ["--max-cosets", String(limit)]);
    fi;
    report := "";
    status := Process(DirectoryCurrent(), COSETSCOPE.program("cli"), InputTextString(text),
        OutputTextString(report, true), arguments);
    if status = 1 then
        return rec(report := report);
    elif status <> 0 then
        ErrorNoReturn("CosetScope failed with exit status ", status);
    fi;
    table := ReadAsFunction(InputTextString(
        Concatenation("local table;\n", StringFile(file), "\nreturn table;\n")))();
    RemoveFile(file);
    StandardizeTable(table);
    return rec(table := table);
end;

COSETSCOPE.CosetTableFromGensAndRels := function(generators, relators, subgroup)
    local text, limit, outcome, says;
    # Whoever asks for an unfinished table expects it in the form of GAP's own enumerator.
    if ValueOption("returntable") = true then
        return GAPTCENUM.CosetTableFromGensAndRels(generators, relators, subgroup);
    fi;
    text := COSETSCOPE.text(generators, COSETSCOPE.plainNames(generators), relators, subgroup);
    limit := ValueOption("max");
    if not (IsInt(limit) or limit = infinity) then
        limit := CosetTableDefaultMaxLimit;
    fi;
    says := words -> PositionSublist(outcome.report, words) <> fail;
    repeat
        outcome := COSETSCOPE.enumerate(text, limit);
        if IsBound(outcome.table) then
            return outcome.table;
        elif says("\"reason\":\"interrupted\"") then
            ErrorNoReturn("the coset enumeration was interrupted");
        elif ValueOption("silent") = true then
            return fail;
        elif says("\"infinite\":true") then
            ErrorNoReturn("the index is infinite, as CosetScope has proved");
        elif not says("\"reason\":\"max-cosets\"") then
            ErrorNoReturn("the coset enumeration does not finish within CosetScope's memory limit");
        fi;
        Error("the coset enumeration needs more than ", limit, " cosets; 'return;' tries twice as many");
        limit := 2 * limit;
    until false;
end;

TCENUM := COSETSCOPE;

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
    file := Filename(COSETSCOPE.folder, Concatenation("group", String(Length(COSETSCOPE.windows) + 1), ".pres"));
    FileString(file, COSETSCOPE.text(generators, names, RelatorsOfFpGroup(G), subgroup));
    Add(COSETSCOPE.windows, InputOutputLocalProcess(DirectoryCurrent(), COSETSCOPE.program("window"), [file]));
end;
