using System.Collections.Concurrent;

namespace EquationsOfState;

/// <summary>
/// The fits of one aqueous solution, Σᵢ Σⱼ cᵢⱼ (T − T₀)ⁱ (x − x₀)ʲ in SI units per mass, with x the solute's mass fraction.
/// Melinder, Properties of Secondary Working Fluids for Indirect Systems (IIR, 2010).
/// </summary>
internal sealed class BrineFits
{
    private const string Table = "brines.csv";

    private static readonly ConcurrentDictionary<string, BrineFits> Loaded = new();

    private readonly double _centralFraction;
    private readonly ILookup<string, double[]> _rows;
    private readonly double[] _freezing;

    private BrineFits(string solute)
    {
        string[][] rows = BundledTable.Rows(Table, solute);
        Solute = solute;
        MaximumMassFraction = BundledTable.Number(rows[0][2]);
        MaximumTemperature = BundledTable.Number(rows[0][3]);
        _centralFraction = BundledTable.Number(rows[0][4]);
        CentralTemperature = BundledTable.Number(rows[0][5]);
        _rows = rows.ToLookup(row => row[6], row => Array.ConvertAll(row[8].Split('|'), BundledTable.Number));
        _freezing = _rows["freezing_temperature"].Single();
    }

    /// <summary>Each solute's name, with Melinder's code and its other usual names.</summary>
    public static (string Name, string[] Aliases)[] Solutes { get; } =
    [
        ("ethylene glycol", ["MEG", "EG", "monoethylene glycol"]),
        ("propylene glycol", ["MPG", "PG", "monopropylene glycol"]),
        ("ethanol", ["MEA", "ethyl alcohol"]),
        ("methanol", ["MMA", "methyl alcohol"]),
        ("glycerol", ["MGL", "glycerin", "glycerine"]),
        ("ammonia", ["MAM", "NH3"]),
        ("potassium carbonate", ["MKC", "K2CO3"]),
        ("calcium chloride", ["MCA", "CaCl2"]),
        ("magnesium chloride", ["MMG", "MgCl2"]),
        ("sodium chloride", ["MNA", "NaCl"]),
        ("potassium acetate", ["MKA"]),
        ("potassium formate", ["MKF"]),
        ("lithium chloride", ["MLI", "LiCl"]),
    ];

    public string Solute { get; }

    public double MaximumMassFraction { get; }

    public double MaximumTemperature { get; }

    /// <summary>T₀.</summary>
    public double CentralTemperature { get; }

    /// <summary>The fits of a solute that is named with any case, spaces and hyphens, or null.</summary>
    public static BrineFits? Find(string name)
    {
        static string Key(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToUpperInvariant();

        string key = Key(name);
        foreach ((string solute, string[] aliases) in Solutes)
        {
            if (Key(solute) == key || Array.Exists(aliases, alias => Key(alias) == key))
            {
                return Loaded.GetOrAdd(solute, found => new(found));
            }
        }

        return null;
    }

    /// <summary>In K. It falls steadily with the mass fraction in every fit.</summary>
    public double FreezingTemperature(double massFraction) => Sum(_freezing, massFraction - _centralFraction);

    /// <summary>The mass fraction that freezes at a temperature, or the nearer end of the fit's range.</summary>
    public double MassFractionFreezingAt(double temperature)
    {
        if (temperature >= FreezingTemperature(0))
        {
            return 0;
        }

        return temperature <= FreezingTemperature(MaximumMassFraction)
            ? MaximumMassFraction
            : Roots.Solve(x => temperature - FreezingTemperature(x), 0, MaximumMassFraction);
    }

    /// <summary>A property's coefficients of the powers of T − T₀, at one mass fraction.</summary>
    public double[] InTemperature(string property, double massFraction) =>
        [.. _rows[property].Select(row => Sum(row, massFraction - _centralFraction))];

    public static double Sum(double[] coefficients, double x)
    {
        double sum = 0;
        for (int i = coefficients.Length - 1; i >= 0; i--)
        {
            sum = (sum * x) + coefficients[i];
        }

        return sum;
    }
}
