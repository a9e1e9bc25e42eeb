package org.modewatch.benchmark.accuracy;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.modewatch.evaluation.Labelled;

/** Simulated kinds of machine that had no part in choosing the constants. Each seed gives another size and schedule. */
final class Machines {
    private static final int LENGTH = 20_000;

    private Machines() {}

    static Map<String, Function<Recorder, Labelled>> kinds() {
        Map<String, Function<Recorder, Labelled>> kinds = new LinkedHashMap<>();
        kinds.put("cold store: off, cooling, defrosting", Machines::coldStore);
        kinds.put("lift station: filling, one pump, two pumps", Machines::liftStation);
        kinds.put("conveyor: stopped, empty, carrying, jammed", Machines::conveyor);
        kinds.put("furnace: cold, heating, soaking, cooling", Machines::furnace);
        kinds.put("wind turbine: idle, partial load, rated power", Machines::windTurbine);
        kinds.put("press: off, standby, stamping", Machines::press);
        return kinds;
    }

    private static Labelled coldStore(Recorder log) {
        double size = log.between(3, 40);
        double room = -20;
        double coil = -20;
        boolean cooling = false;
        while (log.size() < LENGTH) {
            cooling = room > -18 || (cooling && room > -22);
            int state = log.size() % 360 >= 335 ? 2 : cooling ? 1 : 0;
            double outside = 15 + 6 * log.cycle(1440);
            room += 0.004 * (outside - room) + log.noise(0.03) - (state == 1 ? 0.35 : 0);
            coil += (new double[] {room, room - 9, 12}[state] - coil) / 5;
            double power = size * (new double[] {0.04, 1 + 0.008 * (outside - 15), 0.55}[state] + log.noise(0.01));
            log.add(state, power, room + log.noise(0.05), coil + log.noise(0.1), outside + log.noise(0.1));
        }
        return log.recording(60, "power_kw", "room_c", "coil_c", "outside_c");
    }

    private static Labelled liftStation(Recorder log) {
        double amps = log.between(8, 60);
        double level = 1;
        double total = 5000;
        int pumps = 0;
        int rainLeft = 0;
        while (log.size() < LENGTH) {
            rainLeft = log.chance(0.0005) ? log.samples(200, 600) : Math.max(0, rainLeft - 1);
            pumps = level > 2.6 ? 2 : level > 2 ? Math.max(1, pumps) : level < 0.8 ? 0 : pumps;
            double flow = new double[] {0, 0.05, 0.085}[pumps];
            level += 0.02 + 0.008 * log.cycle(2880) + (rainLeft > 0 ? 0.04 : 0) - flow;
            total += 10 * flow;
            double current = pumps * amps * (1 + log.noise(0.02));
            log.add(pumps, level + log.noise(0.01), current, 1200 * flow * (1 + log.noise(0.03)), total);
        }
        return log.recording(30, "level_m", "current_a", "flow_m3h", "total_m3");
    }

    private static Labelled conveyor(Recorder log) {
        double amps = log.between(5, 30);
        double motor = 20;
        while (log.size() < LENGTH) {
            int state = log.chance(0.04) ? 3 : log.chance(0.2) ? 0 : log.chance(0.35) ? 1 : 2;
            double load = state < 2 ? 0 : log.between(0.6, 1);
            for (int left = state == 3 ? log.samples(15, 40) : log.samples(40, 500); left > 0; left--) {
                double current = amps * new double[] {0, 1, 1 + load, 4}[state] * (1 + log.noise(0.04));
                double speed = state == 1 || state == 2 ? 1.5 + log.noise(0.01) : 0;
                motor += (20 + 25 * current / amps - motor) / 600;
                log.add(state, current, speed, 80 * load * (1 + log.noise(0.1)) + log.noise(0.3), motor);
            }
        }
        return log.recording(2, "current_a", "speed_ms", "weight_kg", "motor_c");
    }

    private static Labelled furnace(Recorder log) {
        double kilowatts = log.between(50, 400);
        double temperature = 25;
        while (log.size() < LENGTH) {
            double target = log.between(820, 880);
            for (int state = 0; state < 4; state++) {
                int length = (int) (new int[] {300, 240, 360, 400}[state] * log.between(0.7, 1.3));
                double rise = (target - temperature) / length;
                for (int left = length; left > 0; left--) {
                    temperature += new double[] {(25 - temperature) / 400, rise, 0, (25 - temperature) / 150}[state];
                    double share = new double[] {0, 0.6 + temperature / 2500, 0.35, 0}[state];
                    double fan = state == 3 ? 1450 + log.noise(5) : 0;
                    log.add(state, temperature + log.noise(1), kilowatts * share * (1 + log.noise(0.04)), fan);
                }
            }
        }
        return log.recording(60, "temperature_c", "power_kw", "fan_rpm");
    }

    /** The states of this machine pass into each other without a step. */
    private static Labelled windTurbine(Recorder log) {
        double rated = log.between(800, 4000);
        double weather = 0;
        while (log.size() < LENGTH) {
            weather = 0.99 * weather + log.noise(0.14);
            double wind = Math.max(0, 7.5 + 4 * weather + log.noise(0.3));
            int state = wind < 3.5 ? 0 : wind < 12 ? 1 : 2;
            double power = state == 0 ? 0 : rated * Math.min(1, Math.pow(wind / 12, 3)) * (1 + log.noise(0.02));
            double rotor = state == 0 ? 0.3 * wind : Math.min(15, 6 + 0.9 * wind) + log.noise(0.1);
            double pitch = new double[] {80, 0, 2 + 2.5 * (wind - 12)}[state] + log.noise(0.1);
            log.add(state, wind, power, rotor, pitch);
        }
        return log.recording(600, "wind_ms", "power_kw", "rotor_rpm", "pitch_deg");
    }

    /** One stroke takes a few samples, so a state is a rhythm and not a level. */
    private static Labelled press(Recorder log) {
        double kilowatts = log.between(10, 90);
        double stroke = log.between(3.2, 5.5);
        double parts = 0;
        while (log.size() < LENGTH) {
            int state = log.chance(0.2) ? 0 : log.chance(0.4) ? 1 : 2;
            for (int left = log.samples(150, 1200); left > 0; left--) {
                double work = state == 2 ? 1 + Math.sin(2 * Math.PI * log.size() / stroke) : 0;
                double power = state == 0 ? 0 : kilowatts * (0.2 + 0.4 * work + log.noise(0.01));
                parts += state == 2 ? 1 / stroke : 0;
                log.add(state, power, (state == 0 ? 0 : 60 + 50 * work) + log.noise(1), Math.floor(parts));
            }
        }
        return log.recording(1, "power_kw", "oil_bar", "parts");
    }
}
