namespace EquationsOfState.Compatibility.Tests;

public class HAPropsSITests
{
    [Fact]
    public void Every_reference_row_is_met()
    {
        foreach (ReferenceRow row in ReferenceTable.Read("humid-air.csv"))
        {
            double Of(string key) => HAPropsSI(key, "T", row["T"], "P", row["p"], "R", row["relative_humidity"]);

            Of("W").ShouldBeNear(row["humidity_ratio"], 5e-4);
            Of("V").ShouldBeNear(row["v"], 5e-4);
            Of("B").Should().BeApproximately(row["wet_bulb"], 0.01);
            Of("D").Should().BeApproximately(row["dew_point"], 0.01);
            Of("H").Should().BeApproximately(row["h"], 20);
        }
    }

    [Theory]
    [InlineData("B Twb T_wb WetBulb")]
    [InlineData("D Tdp T_dp DewPoint")]
    [InlineData("W Omega HumRat")]
    [InlineData("Y psi_w")]
    [InlineData("P_w")]
    [InlineData("H Hda Enthalpy")]
    [InlineData("S Sda Entropy")]
    [InlineData("U Uda InternalEnergy")]
    [InlineData("V Vda")]
    [InlineData("Hha")]
    [InlineData("Sha")]
    [InlineData("Uha")]
    [InlineData("Vha")]
    public void Each_alias_is_an_input_in_any_place(string aliases)
    {
        double value = Of(aliases.Split(' ')[0]);
        foreach (string key in aliases.Split(' '))
        {
            HAPropsSI("RelHum", "P", 9e4, key, value, "Tdb", 305).ShouldBeNear(0.4, 1e-9);
            HAPropsSI("T_db", key, value, "RH", 0.4, "P", 9e4).ShouldBeNear(305, 1e-10);
        }
    }

    [Theory]
    [InlineData("H", "Hha")]
    [InlineData("S", "Sha")]
    [InlineData("U", "Uha")]
    [InlineData("V", "Vha")]
    [InlineData("C", "Cha")]
    [InlineData("cp", "cp_ha")]
    [InlineData("CV", "CVha")]
    public void Plain_keys_are_per_dry_air(string dry, string humid) => Of(dry).ShouldBeNear(Of(humid) * (1 + Of("W")), 1e-13);

    [Theory]
    [InlineData("M", 18.7e-6)]
    [InlineData("k", 0.0267)]
    [InlineData("Z", 1)]
    [InlineData("isentropic_exponent", 1.4)]
    [InlineData("speed_of_sound", 351)]
    [InlineData("P_w", 1890)]
    public void The_other_keys_are_in_SI_units(string key, double about) => Of(key).ShouldBeNear(about, 0.01);

    [Theory]
    [InlineData("Q", "P", "R", "'Q'")]
    [InlineData("W", "B", "R", "pressure")]
    [InlineData("W", "P", "P", "'P'")]
    [InlineData("W", "P", "cp", "'C'")]
    public void Bad_keys_are_named(string output, string name2, string name3, string words)
    {
        Action call = () => HAPropsSI(output, "T", 300, name2, 1e5, name3, 0.5);
        call.Should().Throw<ArgumentException>().WithMessage($"*{words}*");
    }

    private static double Of(string key) => HAPropsSI(key, "T", 305, "P", 9e4, "R", 0.4);
}
