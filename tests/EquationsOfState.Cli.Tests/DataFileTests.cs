using System.Text;

namespace EquationsOfState.Cli.Tests;

public class DataFileTests : ToolTest
{
    private static readonly Substance Fluid = new("test", 400, 5e6) { MolarMass = 0.04 };

    // Each says that at 300 K the vapour pressure is 1.5 bar and the liquid's density 800 kg/m³.
    [Theory]
    [InlineData("T [K],p [Pa],v liquid [m3/mol]\n300,150000,5e-5")]
    [InlineData("Temperature (°C);p/bar;Liquid density (g/cm³)\r\n26,85;1,5;0,8\r\n")]
    [InlineData(
        "Temperature (K)\tPressure (MPa)\tDensity (l, kg/m3)\tVolume (l, m3/kg)\tCv (l, J/g*K)\tSound Spd. (l, m/s)\n300.00\t0.15000\t800.00\t0.0012500\tundefined\t900"
    )]
    [InlineData("Temperature (K),Pressure (kPa),Density (l, kg/m3)\n300,150,800")]
    [InlineData(
        "Run 7, by the old cell\nTemperature was held steady\n\n,NO,TEMP [K],PSAT [KPA],RHO_L [MOL/L],NOTE\n,,,,,\n,1,300,150,20,\"a, b\"\n\nSource: notebook\n"
    )]
    [InlineData("# T_K, p_bar, rho_liq_kg/m3\r# a comment\r300, 1.5, 800")]
    [InlineData("T;p;ρ′\nK;Pa;kg m-3\n300;150.000,0;800")]
    [InlineData("\"T / K\",\"Vapour pressure, Pa\",\"vf in cm3/mol\",\"latent heat [kJ/kg]\"\n\"300\",\"150,000.0\",\"50\",\"\"")]
    public void Files_are_read_as_people_save_them(string text) => ShouldBeTheSample(DataFile.Parse(text, "f", Fluid));

    [Theory]
    [InlineData(65001, true)]
    [InlineData(65001, false)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1252, false)]
    [InlineData(1250, false)]
    [InlineData(1251, false)]
    public void Encodings_are_detected(int codePage, bool mark)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        File.WriteAllBytes(
            PathOf("f.csv"),
            [.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes("T (°C);p (bar);Density (l, kg/m3)\n26,85;1,5;800")]
        );
        ShouldBeTheSample(DataFile.Read(PathOf("f.csv"), Fluid));
    }

    [Fact]
    public void Enthalpies_give_a_latent_heat_and_a_plain_density_gives_a_pvT_point()
    {
        DataFile
            .Parse("T (K)\tEnthalpy (l, kJ/kg)\tEnthalpy (v, kJ/kg)\tweight\n300\t-100\t150\t4\n400\t20\t20\t1", "f", Fluid)
            .Should()
            .Equal(Measurement.MolarLatentHeat(300, 10000) with { Weight = 4 });
        DataFile
            .Parse("T (K),Pressure (MPa),Density (mol/m3),Enthalpy (kJ/mol),Phase\n300,2,1000,5,vapor", "f", Fluid)
            .Should()
            .Equal(Measurement.MolarVolume(300, 2e6, 1e-3));
    }

    [Theory]
    [InlineData("T,p [bar]\n300,1", "*column 'T' has no unit*")]
    [InlineData("T [K],Pressure\n300,1", "*column 'Pressure' has no unit*")]
    [InlineData("T [K],p [psig]\n300,1", "*column 'p [psig]'*unit 'psig'*")]
    [InlineData("T [deg],p [bar]\n300,1", "*column 'T [deg]'*")]
    [InlineData("T [K],p [bar],P (bar)\n300,1,2", "*same quantity*")]
    [InlineData("title\nT [K],p [bar]\n300,1\n\n310,x2", "f, line 5: 'x2' in the column 'p [bar]' is not a number.")]
    [InlineData("T [K],p [bar]\n#DIV/0!,1", "*line 2*not a number*")]
    [InlineData("T [K],p [bar]\n300,-1", "*line 2*not a possible value*")]
    [InlineData("T [K],p [bar]\n300,5,1,5", "*line 2*more cells than columns*")]
    [InlineData("T [K];p [bar]\n300;1,234", "*line 2*ambiguous*")]
    [InlineData("T [K];p [bar]\n300,5;1.5", "*line 2*decimal comma*")]
    [InlineData("T [K],p [bar],note\n300,1,\"open\n310,2,b", "*line 2*never closed*")]
    [InlineData("T [K],density [kg/m3]\n300,800", "*line 2*needs its pressure*")]
    [InlineData("300,1\n310,2", "*no header row*")]
    [InlineData("T [K],p [bar]\n", "*no measurements*")]
    public void A_doubtful_file_gets_a_message_that_names_the_place(string text, string message) =>
        Assert.Throws<ArgumentException>(() => DataFile.Parse(text, "f", Fluid)).Message.Should().Match(message);

    [Fact]
    public void A_critical_row_that_was_rounded_up_is_left_out_with_a_warning()
    {
        File.AppendAllText(PathOf("DATA.csv"), "150.69,4863000,7.46e-5,7.46e-5,0\n");
        (int code, string output, string error) = Run("fit DATA.csv --substance argon");

        (code, error.TrimEnd()).Should().Be((0, "warning: 3 saturation values lie just above Tc, 150.687 K, and are left out."));
        output.Should().MatchRegex("measurements +24");
    }

    [Fact]
    public void A_file_past_the_limit_is_refused_and_a_long_one_below_it_is_read()
    {
        using (FileStream stream = File.Create(PathOf("big.csv")))
        {
            stream.SetLength(TextFile.MostBytes + 1L);
        }

        Run("fit big.csv --substance argon").Error.Should().Contain("larger than the limit of 16 MiB");
        DataFile
            .Parse("T [K],p [bar]\n" + string.Concat(Enumerable.Repeat("300,1.5\n", 50_000)), "f", Fluid)
            .Should()
            .HaveCount(50_000);
    }

    private static void ShouldBeTheSample(List<Measurement> data)
    {
        data.Select(m => m.Property).Should().Equal(MeasuredProperty.VaporPressure, MeasuredProperty.LiquidMolarVolume);
        data.Select(m => m.Value)
            .Prepend(data[0].Temperature)
            .Should()
            .Equal([300, 1.5e5, 5e-5], (a, b) => Math.Abs((a / b) - 1) < 1e-12);
    }
}
