using System.Text.RegularExpressions;

namespace EquationsOfState.Cli;

/// <summary>What a column of a data file holds.</summary>
internal enum ColumnKind
{
    Temperature,
    Pressure,
    Volume,
    LiquidVolume,
    VaporVolume,
    LatentHeat,
    LiquidEnthalpy,
    VaporEnthalpy,
    Weight,
}

/// <summary>A header such as "T [K]", "p/bar" or "Density (l, kg/m3)", taken apart.</summary>
/// <param name="Text">As written.</param>
/// <param name="Kind">The quantity.</param>
/// <param name="Unit">The unit as written, which may be empty or unknown.</param>
internal sealed partial record ColumnHeader(string Text, ColumnKind Kind, string Unit)
{
    private const int LongestHeader = 120;

    public Dimension Dimension =>
        Kind switch
        {
            ColumnKind.Temperature => Dimension.Temperature,
            ColumnKind.Pressure => Dimension.Pressure,
            ColumnKind.Volume or ColumnKind.LiquidVolume or ColumnKind.VaporVolume => Dimension.Volume,
            _ => Dimension.Energy,
        };

    /// <summary>Null if the unit is missing or unknown.</summary>
    public Conversion? Conversion => Kind == ColumnKind.Weight ? (value, _) => value : Units.Find(Unit, Dimension);

    /// <summary>Null for a column that a fit does not use.</summary>
    public static ColumnHeader? Parse(string text)
    {
        text = text.Trim().TrimStart('#').Trim();
        if (text.Length is 0 or > LongestHeader)
        {
            return null;
        }

        // Every way to cut the text into a name and a unit is tried, and one whose unit is known wins.
        ColumnHeader[] readings =
        [
            .. Cuts(text)
                .Select(cut => KindOf(cut.Name) is { } kind ? new ColumnHeader(text, kind, cut.Unit.Trim()) : null)
                .OfType<ColumnHeader>(),
        ];
        return Array.Find(readings, reading =>
            reading.Conversion is not null && (reading.Kind != ColumnKind.Weight || reading.Unit is "" or "-")
        )
            ?? Array.Find(readings, reading =>
                reading.Kind != ColumnKind.Weight && (reading.Unit.Length == 0 || text.AsSpan().IndexOfAny("([/") >= 0)
            );
    }

    private static IEnumerable<(string Name, string Unit)> Cuts(string text)
    {
        if (Bracketed().Match(text) is { Success: true } match)
        {
            string name = match.Groups[1].Value,
                inside = match.Groups[2].Value;
            yield return inside.Split(',') is [var phase, var unit] ? ($"{name} {phase}", unit) : (name, inside);
        }

        yield return (text, "");
        foreach (Match separator in Separator().Matches(text))
        {
            yield return (text[..separator.Index], text[(separator.Index + separator.Length)..].Trim('[', ']'));
        }
    }

    private static ColumnKind? KindOf(string name)
    {
        string marked = name.ToLowerInvariant()
            .Replace('Δ', 'δ')
            .Replace("vapour", "vapor", StringComparison.Ordinal)
            .Replace('′', '\'')
            .Replace("″", "''", StringComparison.Ordinal)
            .Replace("''", "v", StringComparison.Ordinal)
            .Replace('\'', 'l');
        string key = Filler().Replace(string.Concat(marked.Where(char.IsLetterOrDigit)), "");
        return key switch
        {
            "t" or "ts" or "temp" or "temperature" => ColumnKind.Temperature,
            "p" or "ps" or "pv" or "pvap" or "press" or "pressure" or "vaporpressure" => ColumnKind.Pressure,
            "w" or "weight" => ColumnKind.Weight,
            _ when Latent().IsMatch(key) => ColumnKind.LatentHeat,
            _ => (
                Phased().Match(key) is { Success: true } m
                    ? (m.Groups["volume"].Success, m.Groups["liquid"].Success, m.Groups["vapor"].Success)
                    : default
            ) switch
            {
                (true, false, false) => ColumnKind.Volume,
                (true, true, false) => ColumnKind.LiquidVolume,
                (true, false, true) => ColumnKind.VaporVolume,
                (false, true, false) => ColumnKind.LiquidEnthalpy,
                (false, false, true) => ColumnKind.VaporEnthalpy,
                _ => null,
            },
        };
    }

    [GeneratedRegex(@"^(.*?)[\s/,]*[(\[{]((?:[^()\[\]]|\([^()]*\))*)[)\]}]$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"\s+in\s+|\s*[/,:]\s*|[\s_]+")]
    private static partial Regex Separator();

    [GeneratedRegex("saturated|saturation|sat|molar|specific|mass|absolute|abs|measured|exp$")]
    private static partial Regex Filler();

    [GeneratedRegex(
        "^(l|lv|hfg|(δ|d|delta)?hvap|(δ|d|delta)(hv|vaph)|latentheat(ofvapori[sz]ation)?|(heat|enthalpy)of(vapori[sz]ation|evaporation)|vapori[sz]ation(heat|enthalpy))$"
    )]
    private static partial Regex Latent();

    [GeneratedRegex(
        "^(?:(?<liquid>liquid|liq)|(?<vapor>vapor|vap|gas))?(?:(?<volume>volume|vol|vm|v|density|dens|rho|ρ|d)|enthalpy|h)(?:of)?(?:(?<liquid>liquid|liq|l|f)|(?<vapor>vapor|vap|gas|v|g))?$"
    )]
    private static partial Regex Phased();
}
