namespace EquationsOfState.Tests;

public class FlashReferenceTests
{
    private static readonly List<ReferenceRow> Table = ReferenceTable.Read("flash.csv");

    public static TheoryData<string> Systems => [.. Table.Select(Key).Distinct()];

    [Theory]
    [MemberData(nameof(Systems))]
    public void Every_split_matches_and_comes_back_from_ph_ps_and_Tv(string system)
    {
        foreach (ReferenceRow row in Table.Where(row => Key(row) == system))
        {
            Mixture mixture = Make(row);
            double[] amounts = row.Numbers("amounts"),
                fractions = row.Numbers("phase_fractions"),
                volumes = row.Numbers("phase_volumes");
            MixtureState state = mixture.AtTemperaturePressure(row["T"], row["p"], amounts);
            MixtureState[] all =
            [
                state,
                mixture.AtPressureEnthalpy(row["p"], state.MolarEnthalpy, amounts),
                mixture.AtPressureEntropy(row["p"], state.MolarEntropy, amounts),
                mixture.AtTemperatureVolume(row["T"], state.MolarVolume, amounts),
            ];
            foreach (MixtureState found in all)
            {
                found.Temperature.ShouldBeNear(row["T"], 1e-10);
                found.Pressure.ShouldBeNear(row["p"], 1e-8);
                found
                    .Phases.Select(phase => phase.Fraction)
                    .Should()
                    .Equal(fractions, (a, b) => Math.Abs(a - b) < 1e-6, $"{found}");
                found
                    .Phases.Select(phase => phase.MolarVolume)
                    .Should()
                    .Equal(volumes, (a, b) => Math.Abs((a / b) - 1) < 1e-6, $"{found}");
            }
        }
    }

    private static string Key(ReferenceRow row) => $"{row.Text("model")} {row.Text("components")}";

    private static Mixture Make(ReferenceRow row)
    {
        string[] names = row.Text("components").Split('|');
        double[,] kij = new double[names.Length, names.Length];
        foreach (string entry in row.Text("kij").Split('|', StringSplitOptions.RemoveEmptyEntries))
        {
            double[] parts = [.. entry.Split(':').Select(ReferenceRow.Parse)];
            kij[(int)parts[0], (int)parts[1]] = kij[(int)parts[1], (int)parts[0]] = parts[2];
        }

        return new(Enum.Parse<Model>(row.Text("model")), names, kij);
    }
}
