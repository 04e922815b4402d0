f := FreeGroup(2);; gens := GeneratorsOfGroup(f);; u := gens[1];; v := f.2;;
n := 5;;
rels := [u^2, [v^2, Inverse(v)]];;
Add(rels, (u*v)^n);
g := f / Concatenation(rels, [One(f)]);;
Print(Index(g, Subgroup(g, [g.1*g.2])), "\n");
