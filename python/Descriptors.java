import com.google.protobuf.DescriptorProtos.FileDescriptorSet;
import com.google.protobuf.Descriptors.FileDescriptor;
import dev.ramify.v1.RamifyProto;
import java.io.IOException;

/** Prints the descriptors of the protocol that the jars on the class path speak, for the wheel's message classes. */
public final class Descriptors {
    private Descriptors() {}

    public static void main(String[] args) throws IOException {
        FileDescriptorSet.Builder files = FileDescriptorSet.newBuilder();
        add(RamifyProto.getDescriptor(), files);
        files.build().writeTo(System.out);
        System.out.flush();
    }

    private static void add(FileDescriptor file, FileDescriptorSet.Builder files) {
        file.getDependencies().forEach(dependency -> add(dependency, files));
        files.addFile(file.toProto());
    }
}
