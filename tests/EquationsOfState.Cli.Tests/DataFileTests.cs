using System.Text;
using System.Text.Json.Nodes;

namespace EquationsOfState.Cli.Tests;

public class DataFileTests : ToolTest
{
    private static readonly Substance Fluid = new("test", 400, 5e6) { MolarMass = 0.04 };

    // Each says that at 300 K the vapour pressure is 1.5 bar and the liquid's density 800 kg/m³.
    [Theory]
    [InlineData("T [K],p [Pa],v liquid [m3/mol]\n300,150000,5e-5")]
    [InlineData("Temperature (°C);p/bar;Liquid density (g/cm³)\r\n26,85;1,5;0,8\r\n")]
    [InlineData(
        "Temperature (K)\tPressure (MPa)\tDensity (l, kg/m3)\tVolume (l, m3/kg)\tCv (l, J/g*K)\tSound Spd. (l, m/s)\n"
            + "300.00\t0.15000\t800.00\t0.0012500\tundefined\t900"
    )]
    [InlineData("Temperature (K),Pressure (kPa),Density (l, kg/m3)\n300,150,800")]
    [InlineData(
        "Run 7, by the old cell\nTemperature was held steady\n\n,NO,TEMP [K],PSAT [KPA],RHO_L [MOL/L],NOTE\n"
            + ",,,,,\n,1,300,150,20,\"a, b\"\n\nSource: notebook\n"
    )]
    [InlineData("# T_K, p_bar, rho_liq_kg/m3\r# a comment\r300, 1.5, 800")]
    [InlineData("T;p;ρ′\nK;Pa;kg m-3\n300;150.000,0;800")]
    [InlineData("\"T / K\",\"Vapour pressure, Pa\",\"vf in cm3/mol\",\"latent heat [kJ/kg]\"\n\"300\",\"150,000.0\",\"50\",\"\"")]
    [InlineData("# T[K]    p[bar]  rho_l[kg/m3]\n  300.0    1.5    800 # checked\n")]
    [InlineData("T [K] p [bar] rho' [kg/m3]\n300 1.5 800")]
    [InlineData("Temperature (K) Vapour pressure (bar) Liquid density (kg/m3)\n300 1.5 800")]
    [InlineData("T/K p/MPa vf/(cm3/mol)\n300 0.15 50")]
    [InlineData("               Liquid\n  T     p      density\n  K     Pa     kg/m3\n-----\n300  150 000   800.000 0")]
    [InlineData("T [K]  v vap [L/mol]  p [bar]  v liq [L/mol]\n  300                     1.5           0.05")]
    [InlineData("   T [K]  p [bar]  rho_l [kg/m3]\n0    300      1.5            800")]
    [InlineData("\"T [K]\" \"p [bar]\" \"rho l [kg/m3]\"\n\"7\" 300 1.5 800")]
    [InlineData("\"T [K]\",\"p [bar]\",\"rho l [kg/m3]\"\n\"7\",300,1.5,800")]
    [InlineData("T [K]\tp [bar]\trho l [kg/m3]\nfirst\t300\t1.5\t800")]
    [InlineData("X,T..K.,p..bar.,rho.liq..kg.m3.\n1,300,1.5,800")]
    [InlineData("Some text.\n\n| **T** (K) | *p* (bar) | $\\rho_l$ (kg/m<sup>3</sup>) |\n|:--|--:|---|\n| 300 | 1.5 | 800 |")]
    [InlineData(",,Density,,Entropy,\nT,p,liquid,vapour,liquid,vapour\nK,bar,kg/m3,kg/m3,J/g/K,J/g/K\n300,1.5,800,,1,2")]
    [InlineData(
        ",,\"Specific volume, m3/kg\",\nTemp. T °C,Sat. press. Psat kPa,Sat. liquid vf,Sat. vapor vg\n26.85,150,0.00125,"
    )]
    [InlineData("Temperature,Pressure,Liquid density\nT,p,ρ\n[K],[bar],[kg/m³]\n300,1.5,800")]
    [InlineData("\"Temperature\n(K)\",\"Pressure\n(bar)\",\"Liquid\ndensity (kg/m3)\"\n300,1.5,800")]
    [InlineData("Temperature T (K),Vapor pressure of test (kPa abs),Liquid Phase Density ρ (kg/m3)\n300,150,800")]
    [InlineData("ϑ [°C];p [bar(a)];v’ [10⁻³ m³/kg]\n26,85;1,5;1,25")]
    [InlineData("TempK,PressureBar,rho_liq_kg_m3\n3.0D+02,1.5,8×10²")]
    [InlineData("T (R)\tPressure (MPa)\tDensity (l, lb-mole/ft3)\n540\t0.150\u202F000\t1.248 559 211 522 9")]
    [InlineData("T [K],p [bar]\n300,1.5\n\nT [°C],liquid density [g/cm3]\n26.85,0.8")]
    [InlineData("p [kPa],T [K]\n150,300\n# T [°C],rho_l [g/cm3]\n26.85,0.8")]
    [InlineData("T (oC),p [bar],rho_l [kg/m3]\n26.85,1.5,\n# end of run 1 or 2, at 3 atm\nA new cell\n26.85,,800")]
    public void Files_are_read_as_people_save_them(string text) => ShouldBeTheSample(Read(text));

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
        byte[] text = encoding.GetBytes("T (°C);p (bar);Density (l, kg/m3)\n26,85;1,5;800");
        ShouldBeTheSample(DataFile.Parse([.. mark ? encoding.GetPreamble() : [], .. text], "f", new(new(Fluid))).Measurements);
    }

    [Fact]
    public void Enthalpies_give_a_latent_heat_and_a_plain_density_gives_a_pvT_point()
    {
        Read("T (K)\tEnthalpy (l, kJ/kg)\tEnthalpy (v, kJ/kg)\tweight\n300\t-100\t150\t4\n400\t20\t20\t1")
            .Should()
            .Equal(Measurement.MolarLatentHeat(300, 10000) with { Weight = 4 });
        Read("T (K),Pressure (MPa),Density (mol/m3),Enthalpy (kJ/mol),Phase\n300,2,1000,5,vapor")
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
    [InlineData("T [K],p [bar],rho at start [kg/m3]\n300,1,800", "*may be a volume or density*--column \"3=density*")]
    [InlineData("T [K],p [bar],Massefylde [kg/m3]\n300,1,800", "*may be a volume or density*")]
    [InlineData("T [K],p [bar],vf x 10^3 [m3/kg]\n300,1,1.25", "*may be a volume or density*")]
    [InlineData("T [K],p [bar],Z\n300,1,0.9", "*may be a volume or density*")]
    [InlineData("T [K],p [bar],x1,y1\n300,1,0.2,0.4", "*'x1' is a composition*mixture's data*")]
    [InlineData("T [K],p [bar],y(CO2)\n300,1,0.2", "*mixture's data*")]
    [InlineData("T [K],p [bar],Ethanol [wt%]\n300,1,20", "*mixture's data*")]
    [InlineData("T [K],p [bar],Liquid mole fraction\n300,1,0.2", "*mixture's data*")]
    [InlineData("fluid,T [K],p [bar]\nA,300,1\nB,310,2", "*line 3*changes from 'A' to 'B'*")]
    [InlineData("T [K],p [bar]\n300,1\nT [K],viscosity [Pa s]\n310,2", "*line 3*")]
    [InlineData("T [K],p [bar]\n300,1\nK,psi\n310,20", "*line 3*another unit*")]
    [InlineData("T [K],p [bar]\n300,1\n# from here on in kPa\n310,200", "*line 3*another unit*")]
    [InlineData("T [K],p [bar]\n300,1\nfoo,baz\n310,2", "*line 3*neither data nor a header*")]
    [InlineData("T [K],p [bar]\n300,1\n-30;0.8\n310,2", "*line 3*not a number*")]
    [InlineData("T [K],p [bar]\n300,1.5²", "*line 2*not a number*")]
    [InlineData(",Gauge\nT,Pressure\nK,bar\n300,1", "*no column of pressure*")]
    [InlineData("T [K]\tp [bar]\n300\t1\t800", "*line 2*more cells than columns*")]
    [InlineData("T [C],p [kPa]\n0,0,61\n10,1,23", "*line 3*do not match the columns*")]
    [InlineData("T[K] p[bar] vl[L/mol]\n300 1.5 0.05\n310 0.06", "*line 3*do not match the columns*")]
    [InlineData("T [K],p [bar],p [kPa]\n300,1.500,210.0", "*line 2*they disagree*")]
    [InlineData("T [K],p [bar]\n300,1\n300,2", "*two vapour pressures at 300 K*")]
    [InlineData("T [K],p [bar]\n300,2\n310,1", "*vapour pressure falls*")]
    [InlineData("T [K],p [bar],rho l [kg/m3]\n300,1,800\n330,1,760", "*hardly rises*--column \"3=density\"*")]
    [InlineData("T [K],p [bar],rho l [kg/m3]\n300,100,800\n330,200,760", "*far too high*--column \"3=density\"*")]
    [InlineData("T [K],rho l [kg/m3],rho v [kg/m3]\n300,3,800", "*liquid's volume*is that of a vapour*")]
    [InlineData("T [K],rho l [kg/m3]\n300,800\n300,600", "*two volumes of the saturated liquid*")]
    [InlineData("T [K]  p [bar]\n300  1\nTemp  Other\n310  2", "*line 3*neither data nor a header*")]
    [InlineData("T [K],p [bar]\n300,1\nT [K];p [kPa]\n310;200,5", "*line 3*another unit*")]
    [InlineData("T [K],p [bar],\n300,1,800", "*column 3 may be a volume or density*")]
    [InlineData("T [K],p [bar],x′,x″\n300,1,0.1,0.2", "*mixture's data*")]
    [InlineData("Temperature of test,p [bar]\n300,1", "*column 'Temperature of test' has no unit*")]
    public void A_doubtful_file_gets_a_message_that_names_the_place(string text, string message) =>
        Assert.Throws<ArgumentException>(() => Read(text)).Message.Should().Match(message);

    [Theory]
    [InlineData("300,1.5,800", "1=T [K]", "2=p [bar]", "3=liquid density [kg/m3]")]
    [InlineData("300 1.5 7 800", "1=T/K", "2=p/bar", "4=rho_l/(kg/m3)")]
    [InlineData("a,b [bar],c (kg/m3)\n300,1.5,800", "a=T [K]", "b=pressure", "C (kg/m3)=liquid density")]
    [InlineData("T,p,rho_l\n300,1.5,800", "T=K", "2=bar", "rho_l=kg/m3")]
    [InlineData("T [K],x,p [bar],density [kg/m3]\n300,1,1.5,800", "x=ignore", "4=liquid density")]
    [InlineData("T [K],a\n300,1.5\nT [K],rho_l [kg/m3]\n300,800", "2=p [bar]")]
    public void The_user_can_say_what_a_column_is(string text, params string[] columns) => ShouldBeTheSample(Read(text, columns));

    [Theory]
    [InlineData("9=ignore", "*no column of that number or heading*")]
    [InlineData("2=colour", "*it must be 'ignore'*")]
    [InlineData("2=K", "*unknown or ambiguous unit 'K'*")]
    [InlineData("p", "*then = and*")]
    public void A_statement_that_cannot_be_used_is_refused(string column, string message) =>
        Assert.Throws<ArgumentException>(() => Read("T [K],p [bar]\n300,1.5", column)).Message.Should().Match(message);

    [Theory]
    [InlineData("T [K],p [bar],Volume v [L/mol]\n300,1,20", "MolarVolume")]
    [InlineData("T [K],Volume l [L/mol],Volume v [L/mol]\n300,0.05,20", "LiquidMolarVolume VaporMolarVolume")]
    [InlineData("T [K],p [bar],Volume (v, l/mol)\n300,1,20", "VaporPressure VaporMolarVolume")]
    [InlineData("T [K];v' [L/mol];v\" [L/mol]\n300;0,05;20", "LiquidMolarVolume VaporMolarVolume")]
    [InlineData("T [K];ρ′ [mol/L];ρ’’ [mol/L]\n300;20;0,05", "LiquidMolarVolume VaporMolarVolume")]
    [InlineData("T [K],p [bar],Compressed liquid density [kg/m3]\n300,90,800", "MolarVolume")]
    [InlineData("T [K],Heat of Vapor. (kJ/kg)\n300,200", "MolarLatentHeat")]
    [InlineData("T [K],ΔvapH / kJ·mol⁻¹\n300,20", "MolarLatentHeat")]
    [InlineData("T (K)\tPressure (MPa)\tDensity (mol/l)\tVolume (l/mol)\n500\t0\t0\tinfinite\n500\t1\t0.25\t4", "MolarVolume")]
    public void A_heading_gives_the_phase(string text, string properties) =>
        string.Join(' ', Read(text).Select(m => m.Property)).Should().Be(properties);

    [Fact]
    public void Hvap_beside_a_liquids_enthalpy_is_the_vapours() =>
        Read("T [K],h_liq [J/mol],h_vap [J/mol]\n300,1000,9000").Should().Equal(Measurement.MolarLatentHeat(300, 8000));

    [Fact]
    public void The_report_accounts_for_every_row_and_column_with_numbers()
    {
        File.WriteAllLines(
            PathOf("f.csv"),
            [
                "Run,7",
                "T [K],p [kPa],Cp [J/g/K],Density (l, kg/m3),h liquid [kJ/kg],remark,weight",
                "90,133.5,1.12,1378.6,-114,good,1",
                "# 95,213",
                "100,323.8,1.15,1313.7,-103,,1",
                "105,,1.18,,,,1",
                "110,600,1.22,1242.8,-91,leak,0",
                "Mean,352",
            ]
        );
        (int code, string output, string error) = Run("fit f.csv --substance argon --format json");
        JsonNode report = JsonNode.Parse(output);

        (code, (int)report["count"]).Should().Be((0, 4));
        report["columns"]
            .AsArray()
            .Select(c => $"{c["column"]}|{c["quantity"]}|{c["phase"]}|{c["unit"]}")
            .Should()
            .Equal("1|temperature||K", "2|vapour pressure|saturated|kPa", "4|density|saturated liquid|kg/m3", "7|weight||");
        string[] warned = ["line 1", "column 'Cp [J/g/K]'", "column 'h liquid [kJ/kg]'", "line 6", "line 7", "line 8"];
        report["ignored"].AsArray().Select(entry => (string)entry["what"]).Should().BeEquivalentTo([.. warned, "line 4"]);
        error.Should().ContainAll(warned.Select(what => $"ignored {what}: "));
    }

    [Theory]
    [InlineData("--substance water")]
    [InlineData("--tc 647.1K --pc 220.6bar --molar-mass 18.015g/mol")]
    public void Saturated_vapour_under_a_plain_heading_is_recognised(string fluid)
    {
        // IAPWS-95.
        File.WriteAllText(
            PathOf("f.csv"), "T [C],p [bar],Density [kg/m3]\n50,0.12352,0.08315\n150,4.7616,2.548\n250,39.762,19.97"
        );

        Refusal($"fit f.csv {fluid}").Should().Match("*looks like saturated vapour*--column \"3=vapour density\"*");
        ((int)Json($"fit f.csv {fluid}", "--column", "3=vapour density")["count"]).Should().Be(6);
    }

    [Fact]
    public void A_liquid_that_is_too_dense_for_the_model_gets_a_remedy_that_works()
    {
        File.WriteAllText(PathOf("f.csv"), "T [C],Density [kg/m3]\n25,997.05\n45,990.21\n75,974.84");

        Run("fit f.csv --substance water --isobar 1atm").Error.Should().Match("*too dense*--volume-shift*--free shift*");
        ((double)Json("fit f.csv --substance water --isobar 1atm --volume-shift --free shift")["rootMeanSquareDeviation"])
            .Should()
            .BeLessThan(0.02);
    }

    [Fact]
    public void The_triple_point_in_another_unit_is_not_below_itself()
    {
        File.WriteAllText(PathOf("f.csv"), "T [C],p [kPa]\n0.01,0.61166\n60,19.946");
        Run("fit f.csv --substance water").Error.Should().BeEmpty();
    }

    [Fact]
    public void No_real_fluids_saturation_table_is_doubted()
    {
        // Only a substance's name may hold a comma.
        string[][] rows =
        [
            .. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "real-saturation.csv"))
                .Skip(1)
                .Select(line => line.Split(','))
                .Select(cells => (string[])[string.Join(',', cells[..^5]).Trim('"'), .. cells[^5..]]),
        ];

        rows.Should().HaveCountGreaterThan(800);
        foreach (IGrouping<string, string[]> fluid in rows.GroupBy(row => row[0]))
        {
            string text = "T [K],p [Pa],vl [m3/mol],vv [m3/mol]\n"
                + string.Join('\n', fluid.Select(row => string.Join(',', row[1..5])));
            DataSet data = DataFile.Parse(Encoding.UTF8.GetBytes(text), fluid.Key, new(new(Substance.Find(fluid.Key))));
            data.Measurements.Should().HaveCount(3 * fluid.Count());
            data.Notes.Warnings.Should().BeEmpty();
        }
    }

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
            stream.SetLength(CommandFiles.MostDataBytes + 1L);
        }

        Run("fit big.csv --substance argon").Error.Should().Contain("larger than the limit of 16 MiB");
        Read("T [K],p [bar]\n" + string.Concat(Enumerable.Repeat("300,1.5\n", 50_000)))
            .Should()
            .HaveCount(50_000);
    }

    private static DataSet Parse(string text, params string[] columns) =>
        DataFile.Parse(Encoding.UTF8.GetBytes(text), "f", new(new(Fluid)) { Columns = columns });

    private static MeasurementTable Read(string text, params string[] columns) => Parse(text, columns).Measurements;

    private static void ShouldBeTheSample(MeasurementTable data)
    {
        data.Select(m => m.Property).Should().Equal(MeasuredProperty.VaporPressure, MeasuredProperty.LiquidMolarVolume);
        data.Select(m => m.Value)
            .Prepend(data[0].Temperature)
            .Should()
            .Equal([300, 1.5e5, 5e-5], (a, b) => Math.Abs((a / b) - 1) < 1e-12);
    }
}
