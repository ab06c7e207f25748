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

    // "mpa" is the megapascal in any letter case but the millipascal's own.
    private static readonly Dictionary<string, PressureUnit> Pressures = Table<PressureUnit>(
        ("pa pascal n/m2", PressureUnit.Pascal),
        ("hpa", PressureUnit.Hectopascal),
        ("kpa kn/m2", PressureUnit.Kilopascal),
        ("mpa mn/m2", PressureUnit.Megapascal),
        ("gpa", PressureUnit.Gigapascal),
        ("bar bars bara", PressureUnit.Bar),
        ("mbar", PressureUnit.Millibar),
        ("kbar", PressureUnit.Kilobar),
        ("atm", PressureUnit.Atmosphere),
        ("psi psia", PressureUnit.PoundForcePerSquareInch),
        ("mmhg", PressureUnit.MillimeterOfMercury),
        ("inhg", PressureUnit.InchOfMercury),
        ("kgf/cm2", PressureUnit.KilogramForcePerSquareCentimeter)
    );

    private static readonly Dictionary<string, VolumeUnit> Volumes = Table<VolumeUnit>(
        ("m3", VolumeUnit.CubicMeter),
        ("l dm3 liter litre", VolumeUnit.Liter),
        ("ml cm3 cc", VolumeUnit.Milliliter),
        ("ft3", VolumeUnit.CubicFoot)
    );

    private static readonly Dictionary<string, EnergyUnit> Energies = Table<EnergyUnit>(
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
        ("lb lbm", MassUnit.Pound)
    );

    private static readonly Dictionary<string, AmountOfSubstanceUnit> Amounts = Table<AmountOfSubstanceUnit>(
        ("mol mole gmol", AmountOfSubstanceUnit.Mole),
        ("kmol kmole kgmol", AmountOfSubstanceUnit.Kilomole),
        ("lbmol lbmole", AmountOfSubstanceUnit.PoundMole)
    );

    public static string Examples(Dimension dimension) =>
        dimension switch
        {
            Dimension.Temperature => "K, C, F or R",
            Dimension.Pressure => "Pa, kPa, MPa, bar, atm, psia or mmHg, all absolute",
            Dimension.Volume => "m3/mol, cm3/mol, m3/kg, kg/m3 or mol/L",
            Dimension.Energy => "J/mol, kJ/mol or kJ/kg",
            Dimension.Entropy => "J/mol/K or kJ/kg/K",
            _ => "g/mol or kg/mol",
        };

    /// <summary>Null if the text is not a unit of that dimension.</summary>
    public static Conversion? Find(string text, Dimension dimension)
    {
        string unit = Canonical(text);
        switch (dimension, unit.Split('/'))
        {
            case (Dimension.Temperature, _) when Temperatures.TryGetValue(Degrees().Replace(unit, ""), out TemperatureUnit t):
                return (value, _) => Temperature.From(value, t).Kelvins;
            case (Dimension.Pressure, ["torr"]):
                // The factor in UnitsNet 5 is two parts in a million too large.
                return (value, _) => Pressure.FromAtmospheres(value / 760).Pascals;
            case (Dimension.Pressure, _) when Pressures.TryGetValue(unit, out PressureUnit p):
                return (value, _) => Pressure.From(value, text.Trim() == "mPa" ? PressureUnit.Millipascal : p).Pascals;
            case (Dimension.Volume, [var top, var bottom])
                when Volumes.TryGetValue(top, out VolumeUnit v) && Moles(bottom) is { } moles:
                return (value, mass) => Volume.From(value, v).CubicMeters / moles(1, mass);
            case (Dimension.Volume, [var top, var bottom])
                when Volumes.TryGetValue(bottom, out VolumeUnit v) && Moles(top) is { } moles:
                return (value, mass) => Volume.From(1, v).CubicMeters / moles(value, mass);
            case (Dimension.Energy, [var top, var bottom])
                when Energies.TryGetValue(top, out EnergyUnit e) && Moles(bottom) is { } moles:
                return (value, mass) => Energy.From(value, e).Joules / moles(1, mass);
            case (Dimension.Entropy, [var top, var bottom, "k"]) when Find($"{top}/{bottom}", Dimension.Energy) is { } energy:
                return energy;
            case (Dimension.MolarMass, [var top, var bottom])
                when Masses.TryGetValue(top, out MassUnit m) && Amounts.TryGetValue(bottom, out AmountOfSubstanceUnit n):
                return (value, _) => Mass.From(value, m).Kilograms / AmountOfSubstance.From(1, n).Moles;
            default:
                return null;
        }
    }

    private static Conversion? Moles(string unit) =>
        Amounts.TryGetValue(unit, out AmountOfSubstanceUnit n) ? (value, _) => AmountOfSubstance.From(value, n).Moles
        : Masses.TryGetValue(unit, out MassUnit m) ? (value, mass) => Mass.From(value, m).Kilograms / mass()
        : null;

    /// <summary>Lower case, with every divisor behind a slash: "kJ·kg⁻¹ K⁻¹" and "kJ/(kg K)" both become "kj/kg/k".</summary>
    private static string Canonical(string text)
    {
        string unit = string.Concat(
            text.Trim()
                .ToLowerInvariant()
                .Select(c =>
                    c switch
                    {
                        '¹' => "1",
                        '²' => "2",
                        '³' => "3",
                        '⁻' or '−' or '–' => "-",
                        '℃' => "c",
                        '℉' => "f",
                        '^' or '(' or ')' or '°' or 'º' or '˚' => "",
                        _ => c.ToString(),
                    }
                )
        );
        unit = NegativePower()
            .Replace(unit, match => $"/{match.Groups[1]}{(match.Groups[2].Value == "1" ? "" : match.Groups[2])}");
        return Separators().Replace(PerKelvin().Replace(unit, "$1/k"), "");
    }

    private static Dictionary<string, T> Table<T>(params (string Spellings, T Unit)[] rows) =>
        rows.SelectMany(row => row.Spellings.Split(' ').Select(spelling => (spelling, row.Unit))).ToDictionary();

    [GeneratedRegex(@"[\s·⋅*.]+([a-z]+)-([123])")]
    private static partial Regex NegativePower();

    [GeneratedRegex(@"(/\s*[a-z]+)[\s·⋅*.-]*k$")]
    private static partial Regex PerKelvin();

    [GeneratedRegex(@"[\s_.]")]
    private static partial Regex Separators();

    [GeneratedRegex("^deg(rees?)?")]
    private static partial Regex Degrees();
}
