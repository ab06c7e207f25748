namespace EquationsOfState.Tests;

/// <summary>Every row of the three tables of reference mixtures.</summary>
public class MixtureTableTests
{
    [Fact]
    public void Blends_meet_their_table()
    {
        foreach (ReferenceRow row in ReferenceTable.Read("blends.csv"))
        {
            var blend = new Blend(row.Text("blend"));
            string kind = row.Text("vapor_fraction"),
                context = $"{blend} at {row["p"]} Pa, {kind}";
            MixtureState state = kind is "liquid" or "vapor"
                ? blend.AtTemperaturePressure(row["T"], row["p"])
                : blend.AtPressureVaporFraction(row["p"], row["vapor_fraction"]);

            state.Temperature.ShouldBeNear(row["T"], 1e-7, context);
            state.MolarVolume.ShouldBeNear(row["molar_volume"], 3e-5, context);
            double rise = state.MolarEnthalpy - blend.BubbleTemperature(row["p"]).MolarEnthalpy;
            rise.Should().BeApproximately(row["h_above_bubble"], 1, context);
            state.VaporFraction.Should().Be(kind switch { "liquid" => 0, "vapor" => 1, _ => row["vapor_fraction"] }, context);
        }
    }

    [Fact]
    public void Binaries_split_as_their_convex_hulls_do()
    {
        List<ReferenceRow> table = ReferenceTable.Read("helmholtz-flash.csv");
        foreach (IGrouping<string, ReferenceRow> rows in table.GroupBy(row => row.Text("substances")))
        {
            var mixture = new Mixture(Model.Reference, rows.Key.Split('|'));
            foreach (ReferenceRow row in rows)
            {
                MixtureState state = mixture.AtTemperaturePressure(row["T"], row["p"], row.Numbers("amounts"));
                string context = $"{mixture}: {state}";

                state.Phases.Should().HaveSameCount(row.Numbers("fractions"), context);
                for (int k = 0; k < state.Phases.Count; k++)
                {
                    state.Phases[k].Fraction.Should().BeApproximately(row.Numbers("fractions")[k], 1e-5, context);
                    state.Phases[k].MolarVolume.ShouldBeNear(row.Numbers("molar_volumes")[k], 1e-6, context);
                }
            }
        }
    }

    [Fact]
    public void Natural_gases_have_their_dew_points_and_states()
    {
        foreach (ReferenceRow row in ReferenceTable.Read("natural-gas.csv"))
        {
            var gas = Mixture.FromGerg2008(row.Text("substances").Split('|'));
            double[] amounts = row.Numbers("amounts");
            string context = row.Text("amounts");
            MixtureState state = gas.AtTemperaturePressure(row["T"], row["p"], amounts);
            FluidState metered = gas.SinglePhaseAtTemperaturePressure(row["T"], row["p"], Phase.Vapor, amounts);

            gas.DewTemperature(row["dew_p"], amounts).Temperature.Should().BeApproximately(row["dew_T"], 0.05, context);
            state.MolarDensity.ShouldBeNear(row["molar_density"], 1e-9, context);
            state.MolarEnthalpy.Should().BeApproximately(row["h"], 1e-4, context);
            metered.MolarDensity.ShouldBeNear(row["molar_density"], 1e-9, context);
            metered.MolarEnthalpy.Should().BeApproximately(row["h"], 1e-4, context);
        }
    }
}
