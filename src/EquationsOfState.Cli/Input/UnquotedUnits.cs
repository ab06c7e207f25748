namespace EquationsOfState.Cli;

/// <summary>Joins a value to its unit where the shell has parted them, as in <c>--temperature 25 C</c>.</summary>
internal static class UnquotedUnits
{
    // As many as in "kJ / kg K".
    private const int MostWords = 4;

    public static string[] Join(string[] args, Command root)
    {
        Command command = root;
        List<string> joined = [];
        int next = 0;
        while (next < args.Length)
        {
            string word = args[next++];
            command = command.Subcommands.FirstOrDefault(inner => inner.Name == word) ?? command;
            (string option, string value) = word.StartsWith('-') && word.Split(['=', ':'], 2) is [var name, var attached]
                ? (name, attached)
                : (joined.LastOrDefault(""), word);
            string[] following = [.. args.Skip(next).Take(MostWords).TakeWhile(after => !after.StartsWith('-'))];
            int count = UnitWords(value, following, (command as Subcommand)?.DimensionOf(option));
            joined.Add(string.Join(' ', following.Take(count).Prepend(word)));
            next += count;
        }

        return [.. joined];
    }

    private static int UnitWords(string value, string[] following, Dimension? dimension)
    {
        if (dimension is not { } known)
        {
            return following is ["%", ..] ? 1 : 0;
        }

        for (int count = following.Length; count > 0; count--)
        {
            // Of a range, the last number has the unit.
            string whole = string.Join(' ', following.Take(count).Prepend(value.Split([":", ".."], StringSplitOptions.None)[^1]));
            if (Quantities.UnitOf(whole) is { } unit && Units.Find(unit, known) is not null)
            {
                return count;
            }
        }

        // A bare number is an error in any case, and its message is best with the word that was meant as its unit.
        return following.Length > 0 && value is [.., >= '0' and <= '9'] && Quantities.UnitOf(value) is null or "" ? 1 : 0;
    }
}
