using System.Globalization;
using System.Text.RegularExpressions;
using UnitsNet;
using UnitsNet.Units;

namespace EquationsOfState.Cli;

/// <summary>What a typed value measures. A density counts as a volume, which it is turned into.</summary>
internal enum Dimension
{
    Temperature,
    Pressure,
    Volume,
    Energy,
    Entropy,
    MolarMass,

    /// <summary>An energy that can only be per mass, in J/kg.</summary>
    SpecificEnergy,

    /// <summary>In kg/kg.</summary>
    MassRatio,
    Length,
}

/// <summary>Turns a number in some unit into molar SI. The molar mass is asked for only if the unit is per mass.</summary>
internal delegate double Conversion(double value, Func<double> molarMass);

/// <summary>Reads units as people write them. UnitsNet supplies the factors; the spellings are looser than its own.</summary>
internal static partial class Units
{
    private static readonly Dictionary<string, TemperatureUnit> Temperatures = Table<TemperatureUnit>(
        ("k kelvin", TemperatureUnit.Kelvin),
        ("c celsius centigrade", TemperatureUnit.DegreeCelsius),
        ("f fahrenheit", TemperatureUnit.DegreeFahrenheit),
        ("r rankine", TemperatureUnit.DegreeRankine)
    );

    private static readonly Dictionary<string, PressureUnit> Pressures = Table<PressureUnit>(
        ("millipa millin/m2", PressureUnit.Millipascal),
        ("pa pascal pascals n/m2", PressureUnit.Pascal),
        ("hpa", PressureUnit.Hectopascal),
        ("kpa kn/m2", PressureUnit.Kilopascal),
        ("mpa mn/m2 n/mm2", PressureUnit.Megapascal),
        ("gpa", PressureUnit.Gigapascal),
        ("bar bars", PressureUnit.Bar),
        ("mbar", PressureUnit.Millibar),
        ("kbar", PressureUnit.Kilobar),
        ("megabar", PressureUnit.Megabar),
        ("atm", PressureUnit.Atmosphere),
        ("psi lbf/in2 lb/in2", PressureUnit.PoundForcePerSquareInch),
        ("mmhg", PressureUnit.MillimeterOfMercury),
        ("inhg", PressureUnit.InchOfMercury),
        ("psf lbf/ft2 lb/ft2", PressureUnit.PoundForcePerSquareFoot),
        ("kgf/cm2 kg/cm2 kp/cm2 ata", PressureUnit.KilogramForcePerSquareCentimeter)
    );

    private static readonly Dictionary<string, VolumeUnit> Volumes = Table<VolumeUnit>(
        ("m3", VolumeUnit.CubicMeter),
        ("l dm3 liter litre", VolumeUnit.Liter),
        ("ml cm3 cc", VolumeUnit.Milliliter),
        ("ft3 cuft", VolumeUnit.CubicFoot)
    );

    private static readonly Dictionary<string, EnergyUnit> Energies = Table<EnergyUnit>(
        ("millij", EnergyUnit.Millijoule),
        ("j", EnergyUnit.Joule),
        ("kj", EnergyUnit.Kilojoule),
        ("mj", EnergyUnit.Megajoule),
        ("cal", EnergyUnit.Calorie),
        ("kcal", EnergyUnit.Kilocalorie),
        ("btu", EnergyUnit.BritishThermalUnit)
    );

    private static readonly Dictionary<string, MassUnit> Masses = Table<MassUnit>(
        ("g", MassUnit.Gram),
        ("kg", MassUnit.Kilogram),
        ("megag", MassUnit.Tonne),
        ("lb lbm", MassUnit.Pound),
        ("gr grain grains", MassUnit.Grain)
    );

    private static readonly Dictionary<string, LengthUnit> Lengths = Table<LengthUnit>(
        ("m meter metre meters metres", LengthUnit.Meter),
        ("km", LengthUnit.Kilometer),
        ("ft foot feet", LengthUnit.Foot)
    );

    private static readonly Dictionary<string, AmountOfSubstanceUnit> Amounts = Table<AmountOfSubstanceUnit>(
        ("mol mole gmol gmole", AmountOfSubstanceUnit.Mole),
        ("kmol kmole kgmol kgmole", AmountOfSubstanceUnit.Kilomole),
        ("lbmol lbmole", AmountOfSubstanceUnit.PoundMole)
    );

    /// <summary>Those that a data file's columns can have.</summary>
    public static IReadOnlyList<Dimension> OfData { get; } =
        [Dimension.Temperature, Dimension.Pressure, Dimension.Volume, Dimension.Energy, Dimension.Entropy, Dimension.MolarMass];

    public static string Examples(Dimension dimension) =>
        dimension switch
        {
            Dimension.Temperature => "K, C, F or R",
            Dimension.Pressure => "Pa, kPa, MPa, bar, atm, psia or mmHg, all absolute",
            Dimension.Volume => "m3/mol, cm3/mol, m3/kg, kg/m3 or mol/L",
            Dimension.Energy => "J/mol, kJ/mol or kJ/kg",
            Dimension.Entropy => "J/mol/K, kJ/kg/K or Btu/lb/R",
            Dimension.SpecificEnergy => "J/kg, kJ/kg or Btu/lb",
            Dimension.MassRatio => "g/kg, kg/kg, gr/lb or lb/lb",
            Dimension.Length => "m, km or ft",
            _ => "g/mol or kg/mol",
        };

    /// <summary>Null if the text is not a unit of that dimension. A power of ten may come first, as in "10^-3 m3/kg".</summary>
    public static Conversion? Find(string text, Dimension dimension)
    {
        string unit = Canonical(text, out double scale);
        Conversion? convert = FindCanonical(unit, dimension);
        return convert is null || scale == 1 ? convert : (value, mass) => convert(value * scale, mass);
    }

    private static Conversion? FindCanonical(string unit, Dimension dimension)
    {
        switch (dimension, unit.Split('/'))
        {
            case (Dimension.Temperature, _) when Temperatures.TryGetValue(Degrees().Replace(unit, ""), out TemperatureUnit t):
                return (value, _) => Temperature.From(value, t).Kelvins;
            case (Dimension.Pressure, _) when Absolute().Replace(unit, "") == "torr":
                // The factor in UnitsNet 5 is two parts in a million too large.
                return (value, _) => Pressure.FromAtmospheres(value / 760).Pascals;
            case (Dimension.Pressure, _)
                when Pressures.TryGetValue(unit, out PressureUnit p)
                    || Pressures.TryGetValue(Absolute().Replace(unit, ""), out p):
                return (value, _) => Pressure.From(value, p).Pascals;
            case (Dimension.Volume, [var top, var bottom])
                when Volumes.TryGetValue(top, out VolumeUnit v) && Moles(bottom) is { } moles:
                return (value, mass) => Volume.From(value, v).CubicMeters / moles(1, mass);
            case (Dimension.Volume, [var top, var bottom])
                when Volumes.TryGetValue(bottom, out VolumeUnit v) && Moles(top) is { } moles:
                return (value, mass) => Volume.From(1, v).CubicMeters / moles(value, mass);
            case (Dimension.Energy, [var top, var bottom])
                when Energies.TryGetValue(top, out EnergyUnit e) && Moles(bottom) is { } moles:
                return (value, mass) => Energy.From(value, e).Joules / moles(1, mass);
            case (Dimension.Entropy, [var top, var bottom, "k" or "c"]):
                return FindCanonical($"{top}/{bottom}", Dimension.Energy);
            case (Dimension.Entropy, [var top, "k", var bottom]):
                return FindCanonical($"{top}/{bottom}", Dimension.Energy);
            case (Dimension.Entropy, [var top, var bottom, "r" or "f"])
                when FindCanonical($"{top}/{bottom}", Dimension.Energy) is { } energy:
                return (value, mass) => energy(value, mass) / TemperatureDelta.FromDegreesRankine(1).Kelvins;
            case (Dimension.MolarMass, [var top, var bottom])
                when Masses.TryGetValue(top, out MassUnit m) && Amounts.TryGetValue(bottom, out AmountOfSubstanceUnit n):
                return (value, _) => Mass.From(value, m).Kilograms / AmountOfSubstance.From(1, n).Moles;
            case (Dimension.SpecificEnergy, [var top, var bottom])
                when Energies.TryGetValue(top, out EnergyUnit e) && Masses.TryGetValue(bottom, out MassUnit m):
                return (value, _) => Energy.From(value, e).Joules / Mass.From(1, m).Kilograms;
            case (Dimension.MassRatio, [var top, var bottom])
                when Masses.TryGetValue(top, out MassUnit part) && Masses.TryGetValue(bottom, out MassUnit whole):
                return (value, _) => Mass.From(value, part).Kilograms / Mass.From(1, whole).Kilograms;
            case (Dimension.Length, _) when Lengths.TryGetValue(unit, out LengthUnit l):
                return (value, _) => Length.From(value, l).Meters;
            default:
                return null;
        }
    }

    private static Conversion? Moles(string unit) =>
        Amounts.TryGetValue(unit, out AmountOfSubstanceUnit n) ? (value, _) => AmountOfSubstance.From(value, n).Moles
        : Masses.TryGetValue(unit, out MassUnit m) ? (value, mass) => Mass.From(value, m).Kilograms / mass()
        : null;

    /// <summary>Lower case, with every divisor behind a slash: "kJ·kg⁻¹ K⁻¹" and "kJ/(kg K)" both become "kj/kg/k".</summary>
    private static string Canonical(string text, out double scale)
    {
        // A small o stands for the degree sign, but "of" is no unit.
        string unit = text.Trim() is ['o', 'C' or 'F' or 'K'] and var typed ? typed[1..] : text.Trim();
        unit = CasedPrefix().Replace(unit, match => match.Value == "m" ? "milli" : "mega");
        unit = string.Concat(unit.ToLowerInvariant().Replace("**", "^", StringComparison.Ordinal).Select(Plain));
        Match power = PowerOfTen().Match(unit);
        string exponent = power.Groups[1].Value.Replace("^", "", StringComparison.Ordinal);
        scale = power.Success ? double.Parse($"1e{exponent}", CultureInfo.InvariantCulture) : 1;
        unit = unit[power.Length..].Replace("^", "", StringComparison.Ordinal);
        unit = Per().Replace(MassMole().Replace(unit, "$1mol"), "/");
        unit = NegativePower()
            .Replace(unit, match => $"/{match.Groups[1]}{(match.Groups[2].Value == "1" ? "" : match.Groups[2])}");
        return Separators().Replace(PerDegree().Replace(unit, "$1/$2"), "");
    }

    private static string Plain(char c) =>
        c switch
        {
            '¹' => "^1",
            '²' => "^2",
            '³' => "^3",
            >= '⁴' and <= '⁹' => $"^{(char)(c - '⁴' + '4')}",
            '⁻' or '−' or '–' => "-",
            '℃' => "c",
            '℉' => "f",
            '\u212A' => "k",
            '_' => " ",
            '(' or ')' or '{' or '}' => " ",

            // A degree sign, its look-alikes, and what it becomes when read in the wrong code page.
            '°' or 'º' or '˚' or 'â' or 'ø' or '¡' or 'ã' or 'æ' or '\u0081' or '‹' or '\uFFFD' => "",
            _ => c.ToString(),
        };

    private static Dictionary<string, T> Table<T>(params (string Spellings, T Unit)[] rows) =>
        rows.SelectMany(row => row.Spellings.Split(' ').Select(spelling => (spelling, row.Unit))).ToDictionary();

    // Letter case counts only where the prefix is written as SI has it. "mpa" is the megapascal, and "MBAR" the millibar.
    [GeneratedRegex(@"(?<![A-Za-z])(?:m(?=Pa|J|N\b)|M(?=[bB]ar|g\b))")]
    private static partial Regex CasedPrefix();

    [GeneratedRegex(@"^[x×]?\s*(?:10\s*(?:\^|(?=-))|1e)\s*(-?\^?[0-9]{1,2})[\s·⋅*]*")]
    private static partial Regex PowerOfTen();

    [GeneratedRegex(@"\b(lb|kg|g)m?[-\s]mole?s?")]
    private static partial Regex MassMole();

    [GeneratedRegex(@"\sper\s")]
    private static partial Regex Per();

    [GeneratedRegex(@"[\s·⋅∙•*.]+([a-z]+)\s*-([123])")]
    private static partial Regex NegativePower();

    [GeneratedRegex(@"(/\s*(?:k?mole?|lbmole?|k?gmole?|k?g|lbm?))[\s·⋅∙•*./-]*(?:deg\s*)?([kcrf])\s*$")]
    private static partial Regex PerDegree();

    [GeneratedRegex(@"[\s.]")]
    private static partial Regex Separators();

    [GeneratedRegex("^deg(rees?)?")]
    private static partial Regex Degrees();

    [GeneratedRegex("[,-]?(?:a|abs|absolute)$")]
    private static partial Regex Absolute();
}
