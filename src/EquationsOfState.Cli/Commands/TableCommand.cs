namespace EquationsOfState.Cli;

internal static class TableCommand
{
    private const string Usual = "phase,T,p,density,h,s,cp,speed-of-sound,viscosity,conductivity",
        UsualPerMole = "phase,T,p,molar-v,Z,molar-h,molar-s,molar-cp";

    public static Command Create(Terminal terminal)
    {
        var command = new Subcommand(
            "table",
            "Tabulate properties of a fluid or a blend over two inputs. Each input is a value, a range from:to, or a range "
                + "from:to:step, and may be repeated.",
            "table water --temperature 0C:200C:20C --pressure 1bar --pressure 10bar",
            "table R410A -T -40:120:20F --quality 0 --properties p,density,h,viscosity --units us",
            "table CO2 --pressure 80bar --enthalpy 250:500kJ/kg --points 6 --format csv"
        );
        var options = new MediumOptions(command, MediumTraits.Caloric | MediumTraits.PrefersReference);
        var inputs = new StateOptions(command, takesRanges: true);
        var named = command.Texts("--properties", $"The columns. {Properties.Help}");
        return command.Prints(terminal, parsed =>
        {
            Medium medium = options.Read(parsed, terminal);
            (InputValues outer, InputValues inner) = Nested(inputs.ReadRanges(parsed, medium));
            Property[] asked = Properties.Named(named(parsed));
            Property[] shown =
            [
                .. (asked.Length > 0 ? asked : Properties.Named(medium.KnownMolarMass is null ? UsualPerMole : Usual))
                    .ExceptBy([outer.Shown.Field.Key, inner.Shown.Field.Key], property => property.Field.Key),
            ];
            Cell[] cells = Solve(medium, outer, inner, terminal);
            Account(medium, cells, terminal);
            Properties.WarnIfEmpty(asked, cells.Select(cell => cell.State), terminal);
            Report Results(Cell[] of) => new Report().Add(Table(outer, inner, shown, of));

            return options.Judged(parsed, terminal, medium, Results(cells), real => Results(Solve(real, outer, inner, terminal)));
        });
    }

    /// <summary>The input with more values runs faster, as in printed tables.</summary>
    private static (InputValues Outer, InputValues Inner) Nested(InputValues[] inputs)
    {
        if (inputs.OrderBy(input => input.Values.Length).ToArray() is not [var outer, var inner])
        {
            throw Given.NoSuchPair();
        }

        long rows = (long)outer.Values.Length * inner.Values.Length;
        return rows <= Ranges.MostValues
            ? (outer, inner)
            : throw new ArgumentException(Invariant($"That table has {rows} rows; it must have at most {Ranges.MostValues}."));
    }

    private static Cell[] Solve(Medium medium, InputValues outer, InputValues inner, Terminal terminal)
    {
        Cell At(double x, double y)
        {
            terminal.Cancellation.ThrowIfCancellationRequested();
            try
            {
                return new(x, y, medium.At(outer.Input, x, inner.Input, y), null);
            }
            catch (NoSolutionException e)
            {
                return new(x, y, null, e.Message);
            }
        }

        return [.. outer.Values.SelectMany(x => inner.Values.Select(y => At(x, y)))];
    }

    /// <summary>A row with no state keeps its place, and is accounted for.</summary>
    private static void Account(Medium medium, Cell[] cells, Terminal terminal)
    {
        string[] failures = [.. cells.Select(cell => cell.Failure).OfType<string>()];
        if (failures.Length == cells.Length)
        {
            throw new NoSolutionException(failures[0]);
        }

        if (failures.Length > 0)
        {
            string count = Invariant($"{failures.Length} of the {cells.Length} rows");
            terminal.Warn($"There is no state for {count}. Of the first: {Failures.Reason(failures[0])}");
        }

        medium.WarnIfFrozen(cells.Min(cell => cell.State?.Temperature) ?? double.NaN, terminal);
    }

    private static Grid Table(InputValues outer, InputValues inner, Property[] shown, Cell[] cells)
    {
        object?[] Row(Cell cell) =>
            [outer.ToShown(cell.Outer), inner.ToShown(cell.Inner), .. shown.Select(property => property.Of(cell.State))];

        Field[] columns = [outer.Shown.Field.AsGiven(), inner.Shown.Field.AsGiven(), .. shown.Select(property => property.Field)];
        return new("states", columns, cells.Select(Row));
    }

    private sealed record Cell(double Outer, double Inner, State? State, string? Failure);
}
