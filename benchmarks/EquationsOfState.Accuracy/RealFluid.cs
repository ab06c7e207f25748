using System.Globalization;
using CsvHelper;

namespace EquationsOfState.Accuracy;

/// <summary>A substance with the saturation points of its reference equation.</summary>
internal sealed record RealFluid(Substance Substance, Measurement[] Data)
{
    public static readonly string[] Classes =
    [
        "simple",
        "quantum",
        "hydrocarbon",
        "halogenated",
        "associating",
        "siloxane or ester",
        "other polar",
    ];

    public string Class =>
        Substance.Name switch
        {
            "helium" or "hydrogen" or "parahydrogen" or "deuterium" or "neon" => Classes[1],
            "argon"
            or "krypton"
            or "xenon"
            or "nitrogen"
            or "oxygen"
            or "fluorine"
            or "chlorine"
            or "carbon monoxide"
            or "methane"
            or "carbon dioxide" => Classes[0],
            "water" or "heavy water" or "ammonia" or "methanol" or "ethanol" or "propylene glycol" => Classes[4],
            var name when name.StartsWith("methyl ", StringComparison.Ordinal) || Has("Si") => Classes[5],
            _ when Substance.Formula!.All(c => c is 'C' or 'H' || char.IsDigit(c)) => Classes[2],
            _ when Substance.Formula!.StartsWith('C') && (Has("F") || Has("Cl")) => Classes[3],
            _ => Classes[6],
        };

    public static List<RealFluid> ReadAll()
    {
        using var csv = new CsvReader(
            new StreamReader(Path.Combine(AppContext.BaseDirectory, "real-saturation.csv")),
            CultureInfo.InvariantCulture
        );
        return
        [
            .. csv.GetRecords(
                    new
                    {
                        substance = "",
                        T = 0.0,
                        p = 0.0,
                        v_liquid = 0.0,
                        v_vapor = 0.0,
                        latent_heat = 0.0,
                    }
                )
                .GroupBy(row => row.substance)
                .Select(rows => new RealFluid(
                    Substance.Find(rows.Key),
                    [
                        .. rows.SelectMany(row =>
                            new[]
                            {
                                Measurement.VaporPressure(row.T, row.p),
                                Measurement.LiquidMolarVolume(row.T, row.v_liquid),
                                Measurement.VaporMolarVolume(row.T, row.v_vapor),
                                Measurement.MolarLatentHeat(row.T, row.latent_heat),
                            }
                        ),
                    ]
                )),
        ];
    }

    private bool Has(string element) => Substance.Formula!.Contains(element, StringComparison.Ordinal);
}
