using System.Text.RegularExpressions;

namespace EquationsOfState.Cli;

/// <summary>
/// Knows the names of quantities. A name counts only if all of it is understood: "critical pressure" is no pressure.
/// </summary>
/// <remarks>
/// A name is a word, a symbol or both, with a subscript and with any qualifiers around them. Spaces do not count.
/// </remarks>
internal static partial class QuantityNames
{
    private const string Qualifiers =
        "(?:(?<liquid>liquid|liq)|(?<vapor>vapor|vap|gas|steam)|(?<single>compressed|subcooled|superheated|supercritical)"
        + "|saturated|saturation|satd|sat|equilibrium|orthobaric|orsublimation|bubblepoint|bubble|total|phase|of|the|in"
        + "|molar|specific|spec|sp|mass|amount|absolute|abs|measured|meas|observed|obs|experimental|exptl|expt|exp)*";

    private const string Phases = "(?<liquid>l|f)|(?<vapor>v|g)";
    private const string Vaporization = "(?:vapori[sz]ation|evaporation|evap)";

    private static readonly Regex Temperature = Grammar(
        "temperatur[ea]?|temp|boiling(?:point|temperature(?:atpressurep)?)",
        "t",
        "s|b|90"
    );

    private static readonly Regex Pressure = Grammar("pressure|press?|(?:dampf)?druck|press?ion", "p|vp", "s|v|0");
    private static readonly Regex Volume = Grammar("volumen?|vol", "vm?", Phases);
    private static readonly Regex Density = Grammar("density|dens|dichte|densite|densidad", "rhom?|d", Phases);
    private static readonly Regex Enthalpy = Grammar("enthalpy|enthalpie", "hm?", Phases);

    private static readonly Regex LatentHeat = Grammar(
        $"(?:latent)?(?:heat|enthalpy)(?:of)?{Vaporization}|{Vaporization}(?:heat|enthalpy)|latent(?:heat|enthalpy)?"
            + "|(?:latent)?heat(?:of)?vap(?:or)?|enthalpyofvap|enthalpy(?=hfg)|evap(?=hfg)",
        "l|lv|hfg|hl[vg]|(?:delta|d)?hvap|(?:delta|d)(?:hv|v(?:ap)?h)",
        "m"
    );

    /// <summary>The quantity, and what the name would mean beside a liquid's column if that differs.</summary>
    public static (ColumnKind Kind, ColumnKind? BesideLiquid) Find(string name)
    {
        string key = Key(name);
        if (key is "w" or "weight" or "weights")
        {
            return (ColumnKind.Weight, null);
        }

        if (Temperature.IsMatch(key))
        {
            return (ColumnKind.Temperature, null);
        }

        if (Pressure.IsMatch(key))
        {
            return (ColumnKind.Pressure, null);
        }

        if (LatentHeat.IsMatch(key))
        {
            return (ColumnKind.LatentHeat, key is "hvap" or "enthalpyofvap" ? ColumnKind.VaporEnthalpy : null);
        }

        if (Volume.Match(key) is { Success: true } volume)
        {
            ColumnKind kind = ByPhase(volume, ColumnKind.Volume, ColumnKind.LiquidVolume, ColumnKind.VaporVolume);
            bool endsInV = kind == ColumnKind.Volume && volume.Groups["word"].Success && key.EndsWith('v');
            return (kind, endsInV ? ColumnKind.VaporVolume : null);
        }

        if (Density.Match(key) is { Success: true } density)
        {
            return (ByPhase(density, ColumnKind.Volume, ColumnKind.LiquidVolume, ColumnKind.VaporVolume), null);
        }

        return (ByPhase(Enthalpy.Match(key), ColumnKind.Unknown, ColumnKind.LiquidEnthalpy, ColumnKind.VaporEnthalpy), null);
    }

    /// <summary>One prime marks the liquid, and two the vapour.</summary>
    public static string WithoutPrimes(string name) => Prime().Replace(DoublePrime().Replace(name, " vapor "), " liquid ");

    private static ColumnKind ByPhase(Match name, ColumnKind plain, ColumnKind liquid, ColumnKind vapor) =>
        (name.Groups["liquid"].Success, name.Groups["vapor"].Success) switch
        {
            (true, true) => ColumnKind.Unknown,
            _ when name.Groups["single"].Success => plain,
            (true, _) => liquid,
            (_, true) => vapor,
            _ => plain,
        };

    private static Regex Grammar(string words, string symbols, string subscripts)
    {
        string word = $"(?<word>{words})";
        string core = $"(?:{word}(?:{Qualifiers}(?:{symbols}))?|(?:{symbols})(?:{Qualifiers}{word})?)";
        return new($"^{Qualifiers}{core}{Qualifiers}(?:{subscripts})?{Qualifiers}$", RegexOptions.ExplicitCapture);
    }

    /// <summary>The name's letters and digits in lower case, with primes and Greek letters spelt out.</summary>
    private static string Key(string name)
    {
        string marked = WithoutPrimes(name).ToLowerInvariant().Replace("vapour", "vapor", StringComparison.Ordinal);
        return string.Concat(marked.Select(Spelt));
    }

    private static string Spelt(char c) =>
        c switch
        {
            'ρ' or 'ϱ' => "rho",
            'δ' or 'Δ' or '∆' => "delta",
            'θ' or 'ϑ' => "t",
            'é' => "e",
            'ó' => "o",
            'ₗ' => "l",
            'ᵥ' => "v",
            '±' or '%' or '×' => "?",
            _ => char.IsLetterOrDigit(c) ? c.ToString() : "",
        };

    [GeneratedRegex("['′’‘´`ʹ]{2}|[\"″”“ʺ]")]
    private static partial Regex DoublePrime();

    [GeneratedRegex("['′’‘´`ʹ]")]
    private static partial Regex Prime();
}
